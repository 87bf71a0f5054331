package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class CartTest {
  @Test
  void large() {
    assertEquals(90, Cart.discounted(100));
  }

  @Test
  void largeAgain() {
    assertEquals(190, Cart.discounted(200));
  }

  @Test
  void small() {
    assertEquals(5, Cart.discounted(5));
  }

  @Test
  void negative() {
    assertThrows(IllegalArgumentException.class, () -> Cart.discounted(-1));
  }
}
