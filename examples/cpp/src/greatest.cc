#include "greatest.h"

int Greatest(int a, int b, int c) {
  if (a >= b && a >= c) {
    return a;
  }
  if (b >= c) {
    return b;
  }
  return c;
}
