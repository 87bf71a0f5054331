export interface Item {
  price: number
  quantity: number
}

export function subtotal(items: Item[]): number {
  let sum = 0
  for (const item of items) {
    if (item.quantity < 0) {
      throw new RangeError('A quantity cannot be negative')
    }
    sum += item.price * item.quantity
  }
  return sum
}

export function discount(amount: number): number {
  if (amount >= 100) {
    return amount * 0.1
  }
  return 0
}

export function total(items: Item[]): number {
  const amount = subtotal(items)
  return amount - discount(amount)
}
