def discounted(total):
    if total < 0:
        raise ValueError("negative total")
    if total >= 100:
        return total - 10
    return total
