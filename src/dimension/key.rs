//! The type-level order of users' base dimensions. A key is two 32-bit hashes, encoded as a tree of
//! bits.

use super::exponent::Exponent;
use super::list::List;
use super::own::{Base, OwnCons, Prepend};

/// FNV-1a.
#[cfg_attr(debug_assertions, inline)]
pub const fn hash(path: &str) -> u32 {
    let (mut hash, mut bytes) = (0x811c_9dc5_u32, path.as_bytes());
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u32).wrapping_mul(0x0100_0193);
        bytes = rest;
    }
    hash
}

/// A hash that tells apart bases with the same path, from the version of their crate and the
/// location of their declaration.
#[cfg_attr(debug_assertions, inline)]
pub const fn origin(version: Option<&str>, place: &str) -> u32 {
    hash(place) ^ if let Some(version) = version { hash(version).rotate_left(16) } else { 0 }
}

pub trait Order {
    type Then<Next: Order>: Order;
    /// The sum of two sorted lists whose heads `B` and `C` stand in this order.
    type Merge<B: Base, E: Exponent, T: List, C: Base, F: Exponent, R: List>: List;
}

pub struct Before;
pub struct Level;
pub struct Behind;

impl Order for Before {
    type Then<Next: Order> = Before;
    type Merge<B: Base, E: Exponent, T: List, C: Base, F: Exponent, R: List> =
        OwnCons<B, E, T::AddOwn<C, F, R>>;
}

impl Order for Level {
    type Then<Next: Order> = Next;
    type Merge<B: Base, E: Exponent, T: List, C: Base, F: Exponent, R: List> =
        Prepend<B, E::AddTo<F>, T::AddTo<R>>;
}

impl Order for Behind {
    type Then<Next: Order> = Behind;
    type Merge<B: Base, E: Exponent, T: List, C: Base, F: Exponent, R: List> =
        OwnCons<C, F, R::AddOwn<B, E, T>>;
}

/// A bit, or a pair of keys. A balanced tree stays far from the compiler's recursion limit.
pub trait Key {
    type High: Key;
    type Low: Key;
    type Compare<Other: Key>: Order;
    /// How a clear bit compares with this one.
    type FromClear: Order;
    /// How a set bit compares with this one.
    type FromSet: Order;
}

#[doc(hidden)]
pub struct KeyBit<const SET: bool>;

impl Key for KeyBit<false> {
    type High = Self;
    type Low = Self;
    type Compare<Other: Key> = Other::FromClear;
    type FromClear = Level;
    type FromSet = Behind;
}

impl Key for KeyBit<true> {
    type High = Self;
    type Low = Self;
    type Compare<Other: Key> = Other::FromSet;
    type FromClear = Before;
    type FromSet = Level;
}

impl<High: Key, Low: Key> Key for (High, Low) {
    type High = High;
    type Low = Low;
    type Compare<Other: Key> =
        <High::Compare<Other::High> as Order>::Then<Low::Compare<Other::Low>>;
    // Never reached: all keys have the same shape.
    type FromClear = Level;
    type FromSet = Level;
}

/// Encodes the bits of `$hash` from `$first` on as a binary tree, whose depth is the number of
/// widths.
#[doc(hidden)]
#[macro_export]
macro_rules! __key {
    ($hash:expr, $first:expr;) => { $crate::__private::KeyBit<{ $hash >> $first & 1 == 1 }> };
    ($hash:expr, $first:expr; $width:literal $($narrower:literal)*) => {
        ($crate::__key!($hash, $first + $width; $($narrower)*), $crate::__key!($hash, $first; $($narrower)*))
    };
}
