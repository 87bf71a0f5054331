package shop;

public class Cart {
  static final int LARGE = threshold();

  static int threshold() {
    return 100;
  }

  public static int discounted(int total) {
    check(total);
    if (total >= LARGE) {
      return total - 10;
    }
    return total;
  }

  static void check(int total) {
    if (total < 0) {
      throw new IllegalArgumentException("negative total");
    }
  }
}
