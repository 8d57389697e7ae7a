//! A fixed-size unsigned integer for the few products that outgrow `u128`.
//!
//! It works in `const` and without a heap, which no big-integer crate with a light build does.

/// Enough for the largest dividend that `Magnitude` and `Affine` form: about 1,400 bits.
const LIMBS: usize = 24;
/// The largest power of five that fits a limb.
pub(super) const FIVES_PER_LIMB: u32 = 27;

#[derive(Clone, Copy)]
pub(super) struct Big {
    /// Least significant first; zero from `len` on.
    limbs: [u64; LIMBS],
    len: usize,
}

impl Big {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(value: u128) -> Self {
        let mut big = Self { limbs: [0; LIMBS], len: 2 };
        big.limbs[0] = value as u64;
        big.limbs[1] = (value >> 64) as u64;
        big.trim();
        big
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn bits(&self) -> u32 {
        match self.len {
            0 => 0,
            len => len as u32 * 64 - self.limbs[len - 1].leading_zeros(),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn low_u128(&self) -> u128 {
        (self.limbs[1] as u128) << 64 | self.limbs[0] as u128
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn multiply_by_limb(&mut self, factor: u64) {
        let (mut index, mut carry) = (0, 0);
        while index < self.len {
            carry += self.limbs[index] as u128 * factor as u128;
            self.limbs[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        self.limbs[index] = carry as u64;
        self.len += 1;
        self.trim();
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn multiply(&mut self, factor: u128) {
        if factor >> 64 == 0 {
            return self.multiply_by_limb(factor as u64);
        }
        let mut high = *self;
        high.multiply_by_limb((factor >> 64) as u64);
        high.shift_left(64);
        self.multiply_by_limb(factor as u64);
        self.add(&high);
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn add(&mut self, other: &Self) {
        let (mut index, mut carry) = (0, 0);
        while index < self.len || index < other.len || carry != 0 {
            carry += self.limbs[index] as u128 + other.limbs[index] as u128;
            self.limbs[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        self.len = index;
    }

    /// The distance between the two, and whether `other` is the larger.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn difference(&self, other: &Self) -> (Self, bool) {
        let mut result = *self;
        let (mut index, mut borrow) = (0, 0);
        while index < self.len || index < other.len {
            borrow += self.limbs[index] as i128 - other.limbs[index] as i128;
            result.limbs[index] = borrow as u64;
            borrow >>= 64;
            index += 1;
        }
        if borrow != 0 {
            return (other.difference(self).0, true);
        }
        result.trim();
        (result, false)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn shift_left(&mut self, bits: u32) {
        self.multiply_by_limb(1 << (bits % 64));
        let whole = (bits / 64) as usize;
        if whole == 0 || self.len == 0 {
            return;
        }
        self.len += whole;
        let mut index = self.len;
        while index > 0 {
            index -= 1;
            self.limbs[index] = if index >= whole { self.limbs[index - whole] } else { 0 };
        }
    }

    /// Returns whether a set bit was dropped.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn shift_right(&mut self, bits: u32) -> bool {
        let whole = (bits / 64) as usize;
        let (mut index, mut lost) = (0, false);
        while index < self.len {
            lost |= index < whole && self.limbs[index] != 0;
            self.limbs[index] =
                if whole < self.len - index { self.limbs[index + whole] } else { 0 };
            index += 1;
        }
        self.trim();
        self.divide(1 << (bits % 64)) || lost
    }

    /// Rounds down, and returns whether there was a remainder.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn divide(&mut self, divisor: u128) -> bool {
        if divisor == 1 {
            return false;
        }
        let (mut index, mut remainder) = (self.len, 0_u128);
        while index > 0 {
            index -= 1;
            let limb = &mut self.limbs[index];
            if remainder >> 64 == 0 {
                let dividend = remainder << 64 | *limb as u128;
                *limb = (dividend / divisor) as u64;
                remainder = dividend - *limb as u128 * divisor;
                continue;
            }
            (*limb, remainder) = long_step(remainder, *limb, divisor);
        }
        self.trim();
        remainder != 0
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn multiply_by_fives(&mut self, mut count: u32) {
        while count > 0 {
            let step = if count > FIVES_PER_LIMB { FIVES_PER_LIMB } else { count };
            self.multiply_by_limb(5_u64.pow(step));
            count -= step;
        }
    }

    /// Rounds down, and returns whether there was a remainder.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn divide_by_fives(&mut self, mut count: u32) -> bool {
        let mut lost = false;
        while count > 0 {
            let step = if count > FIVES_PER_LIMB { FIVES_PER_LIMB } else { count };
            lost |= self.divide(5_u64.pow(step) as u128);
            count -= step;
        }
        lost
    }
}

/// `high × 2^64 + low` divided by a divisor of more than 64 bits that is above `high`, and the remainder.
#[cfg_attr(debug_assertions, inline)]
const fn long_step(high: u128, low: u64, divisor: u128) -> (u64, u128) {
    // With the top bit of the divisor set, its upper half gives the quotient or up to two more.
    let shift = divisor.leading_zeros();
    let (divisor, low) = (divisor << shift, (low as u128) << shift);
    let (high, low) = (high << shift | low >> 64, low as u64 as u128);
    let (upper, lower) = (divisor >> 64, divisor as u64 as u128);
    let mut quotient = if high >> 64 >= upper { u64::MAX as u128 } else { high / upper };
    let mut rest = high - quotient * upper;
    while rest >> 64 == 0 && quotient * lower > rest << 64 | low {
        (quotient, rest) = (quotient - 1, rest + upper);
    }
    (quotient as u64, (rest << 64 | low).wrapping_sub(quotient * lower) >> shift)
}

#[test]
fn a_long_step_undoes_a_product() {
    let edges = [
        1 << 64,
        (1 << 64) + 1,
        u128::MAX,
        u128::MAX / 3,
        (1 << 127) + u64::MAX as u128,
        0xdead_beef << 70,
    ];
    for divisor in edges {
        for (quotient, remainder) in
            [0, 1, 1 << 63, u64::MAX - 1, u64::MAX].into_iter().flat_map(|quotient| {
                [0, 1, divisor / 2, divisor - 1].map(|remainder| (quotient, remainder))
            })
        {
            let mut dividend = Big::new(divisor);
            dividend.multiply(quotient.into());
            dividend.add(&Big::new(remainder));
            let low = dividend.low_u128() as u64;
            dividend.shift_right(64);
            assert_eq!(long_step(dividend.low_u128(), low, divisor), (quotient, remainder));
        }
    }
}
