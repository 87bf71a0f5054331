#include "greatest.h"

#include <gtest/gtest.h>

TEST(Greatest, First) { EXPECT_EQ(Greatest(3, 2, 1), 3); }

TEST(Greatest, Second) { EXPECT_EQ(Greatest(1, 3, 2), 3); }

TEST(Greatest, Third) { EXPECT_EQ(Greatest(1, 2, 3), 3); }

TEST(Greatest, FirstAgain) { EXPECT_EQ(Greatest(30, 20, 10), 30); }
