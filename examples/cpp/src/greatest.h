#pragma once

int Greatest(int a, int b, int c);
