//! A seeded generator, so that a failure repeats on every machine.

pub struct Random(pub u64);

#[allow(dead_code, reason = "each test crate uses a part")]
impl Random {
    /// SplitMix64.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// A float of either sign within some 18 decades of one, with few digits or with all of them.
    pub fn float(&mut self) -> f64 {
        let size = f64::from_bits((963 + self.bits() % 120) << 52 | self.bits() >> 12);
        let size = if self.below(3) == 0 { format!("{size:.2e}").parse().unwrap() } else { size };
        if self.below(4) == 0 { -size } else { size }
    }

    /// Any bit pattern that is not NaN.
    pub fn any_float(&mut self) -> f64 {
        Some(f64::from_bits(self.bits())).filter(|float| !float.is_nan()).unwrap_or(f64::INFINITY)
    }
}
