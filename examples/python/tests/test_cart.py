import pytest

from shop.cart import discounted


def test_large():
    assert discounted(100) == 90


def test_large_again():
    assert discounted(200) == 190


@pytest.mark.parametrize("total", [0, 5, 99])
def test_small(total):
    assert discounted(total) == total


def test_negative():
    with pytest.raises(ValueError):
        discounted(-1)
