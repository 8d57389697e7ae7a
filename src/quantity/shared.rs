//! What `Quantity` and `Point` have in common, written once for both.

/// Access to the number, order, and the standard traits. `#[derive]` would put needless bounds
/// on the dimension and the unit.
macro_rules! value_methods {
    ($name:ident: $bound:ident, $example:ident, $small:ident, $other:ident) => {
        /// # The number
        impl<D: Dimension, V, U: $bound> $name<D, V, U> {
            /// The number, in the storage unit.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($small), "::new(25).value(), 25);")]
            /// ```
            #[inline(always)]
            pub fn value(self) -> V {
                self.value
            }

            /// A reference to the number, for `const` code and for types that are not `Copy`.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("const RAW: i32 = *", stringify!($small), "::new(25).as_value();")]
            /// assert_eq!(RAW, 25);
            /// ```
            #[inline(always)]
            pub const fn as_value(&self) -> &V {
                &self.value
            }

            /// Replaces the number, and keeps dimension and unit.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($small), "::new(25_u8).map(f64::from).value(), 25.0);")]
            /// ```
            #[inline(always)]
            pub fn map<W>(self, change: impl FnOnce(V) -> W) -> $name<D, W, U> {
                $name::new(change(self.value))
            }

            /// Changes the number type as `as` does, so it may round, saturate or wrap.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($example), "::new(2.5).cast::<f32>().value(), 2.5_f32);")]
            /// ```
            #[inline(always)]
            pub fn cast<W: Copy + 'static>(self) -> $name<D, W, U>
            where
                V: num_traits::AsPrimitive<W>,
            {
                $name::new(self.value.as_())
            }

            /// Changes the number type, rounding to the precision of `W`. It gives `None` in three
            /// cases: the number is out of range for `W`; it has a fraction and `W` is an integer
            /// type; or it is a fraction with more digits than an `f64` and `W` could hold them.
            /// The last is because fractions are converted through an `f64`, which would lose those
            /// digits.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($small), "::new(200.0).checked_cast::<u8>(), Some(", stringify!($small), "::new(200)));")]
            #[doc = concat!("assert_eq!(", stringify!($small), "::new(300.0).checked_cast::<u8>(), None);")]
            /// ```
            pub fn checked_cast<W>(&self) -> Option<$name<D, W, U>>
            where
                V: num_traits::Num + num_traits::FromPrimitive + num_traits::ToPrimitive,
                W: num_traits::Num + num_traits::FromPrimitive + num_traits::ToPrimitive,
            {
                crate::number::cast::checked(&self.value).map($name::new)
            }

            /// The value that is `fraction` of the way to `end`. Zero and one give the ends exactly.
            /// Beyond them it extrapolates with the operators of `V`, and overflows as those do.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("let [start, end] = [10.0, 30.0].map(", stringify!($example), "::new);")]
            /// assert_eq!(start.lerp(end, 0.25).value(), 15.0);
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn lerp(self, end: Self, fraction: V) -> Self
            where
                V: num_traits::Num + num_traits::Inv + Clone,
            {
                Self::new(crate::number::mean::interpolate(self.value, end.value, fraction))
            }
        }

        impl<D: Dimension, U: $bound> $name<D, f64, U> {
            /// [`cast`](Self::cast) to `f32`, in `const` code.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("const SINGLE: ", stringify!($example), "<f32> = ", stringify!($example), "::new(2.5).to_f32();")]
            /// assert_eq!(SINGLE.value(), 2.5);
            /// ```
            #[inline(always)]
            pub const fn to_f32(self) -> $name<D, f32, U> {
                $name::new(self.value as f32)
            }
        }

        /// # Order
        impl<D: Dimension, V: PartialOrd, U: $bound> $name<D, V, U> {
            /// The order of two values in any units, or `None` if one is NaN.
            ///
            /// Integers are compared exactly, and cannot overflow. Other numbers are converted to
            /// the smaller of the two units and compared there.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("let order = ", stringify!($example), "::new(100_u8).compare(&", stringify!($other), "::new(200));")]
            /// assert_eq!(order, Some(core::cmp::Ordering::Greater));
            /// ```
            #[inline]
            pub fn compare<T: $bound, Route>(&self, other: &$name<D, V, T>) -> Option<core::cmp::Ordering>
            where
                V: Convert<Route>,
            {
                use crate::unit::scale::Between;
                V::__compare::<Between<U, T>, Between<T, U>>(&self.value, &other.value)
            }

            /// The total order of IEEE 754, for sorting floats.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("let mut values = [2.0, f64::NAN, 1.0].map(", stringify!($example), "::new);")]
            /// values.sort_by(|a, b| a.total_cmp(b));
            /// assert_eq!(values[0].value(), 1.0);
            /// ```
            #[inline(always)]
            pub fn total_cmp(&self, other: &Self) -> core::cmp::Ordering
            where
                V: num_traits::float::TotalOrder,
            {
                self.value.total_cmp(&other.value)
            }

            /// The smaller of the two. As with `f64::min`, if one is NaN the other is returned.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($example), "::new(f64::NAN).min(", stringify!($example), "::new(2.0)).value(), 2.0);")]
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn min(self, other: Self) -> Self {
                if other < self || self.partial_cmp(&self).is_none() { other } else { self }
            }

            /// The larger of the two. As with `f64::max`, if one is NaN the other is returned.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", stringify!($example), "::new(1.0).max(", stringify!($example), "::new(2.0)).value(), 2.0);")]
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn max(self, other: Self) -> Self {
                if other > self || self.partial_cmp(&self).is_none() { other } else { self }
            }

            /// The value limited to the range from `min` to `max`. A NaN stays a NaN.
            ///
            /// # Panics
            ///
            /// Unless `min <= max`, as `f64::clamp` does.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("let [min, max, value] = [0, 10, 12].map(", stringify!($small), "::new);")]
            /// assert_eq!(value.clamp(min, max), max);
            /// ```
            #[inline(always)]
            #[must_use]
            #[track_caller]
            pub fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "`clamp` needs `min <= max`");
                if self < min {
                    min
                } else if self > max {
                    max
                } else {
                    self
                }
            }
        }

        impl<D, V: Clone, U> Clone for $name<D, V, U> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self { value: self.value.clone(), marker: PhantomData }
            }
        }

        impl<D, V: Copy, U> Copy for $name<D, V, U> {}

        impl<D: Dimension, V: Default, U: $bound> Default for $name<D, V, U> {
            #[inline(always)]
            fn default() -> Self {
                Self::new(V::default())
            }
        }

        impl<D, V: PartialEq, U> PartialEq for $name<D, V, U> {
            #[inline(always)]
            fn eq(&self, other: &Self) -> bool {
                self.value == other.value
            }
        }

        impl<D, V: Eq, U> Eq for $name<D, V, U> {}

        impl<D, V: PartialOrd, U> PartialOrd for $name<D, V, U> {
            #[inline(always)]
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                self.value.partial_cmp(&other.value)
            }

            crate::quantity::shared::comparisons!(lt <, le <=, gt >, ge >=);
        }

        impl<D, V: Ord, U> Ord for $name<D, V, U> {
            #[inline(always)]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.value.cmp(&other.value)
            }
        }

        impl<D, V: core::hash::Hash, U> core::hash::Hash for $name<D, V, U> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.value.hash(state);
            }
        }

        crate::quantity::shared::formats!($name: $bound; Display, Debug, LowerExp, UpperExp);
    };
}

/// Overrides `lt`, `le`, `gt` and `ge`. Their default bodies call `partial_cmp`, which compiles to
/// more than one comparison.
macro_rules! comparisons {
    ($($method:ident $op:tt),*) => {$(
        #[inline(always)]
        fn $method(&self, other: &Self) -> bool {
            self.value $op other.value
        }
    )*};
}

macro_rules! formats {
    ($name:ident: $bound:ident; $($format:ident),*) => {$(
        impl<D: Dimension, V: fmt::$format, U: $bound> fmt::$format for $name<D, V, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let number = crate::text::from_fn(|f| fmt::$format::fmt(&self.value, f));
                Spelling::of::<D, U>().quantity(f, &number)
            }
        }
    )*};
}

/// Given `$left $op $right`, implements the forms that take either side by reference.
macro_rules! by_reference {
    ([$($generics:tt)*] $op:ident $method:ident, $left:ty, $right:ty $(, where $($bounds:tt)*)?) => {
        crate::quantity::shared::by_reference!(@one [$($generics)*] $op $method, $left, $right, $left, &$right, (core::convert::identity, Clone::clone) $(, $($bounds)*)?);
        crate::quantity::shared::by_reference!(@one [$($generics)*] $op $method, $left, $right, &$left, $right, (Clone::clone, core::convert::identity) $(, $($bounds)*)?);
        crate::quantity::shared::by_reference!(@one [$($generics)*] $op $method, $left, $right, &$left, &$right, (Clone::clone, Clone::clone) $(, $($bounds)*)?);
    };
    (@one [$($generics:tt)*] $op:ident $method:ident, $left:ty, $right:ty, $lhs:ty, $rhs:ty, ($own_left:path, $own_right:path) $(, $($bounds:tt)*)?) => {
        // Keeps these impls out of error messages, which would otherwise list each form.
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$($generics)*> $op<$rhs> for $lhs $(where $($bounds)*)? {
            type Output = <$left as $op<$right>>::Output;

            #[inline(always)]
            fn $method(self, rhs: $rhs) -> Self::Output {
                <$left as $op<$right>>::$method($own_left(self), $own_right(rhs))
            }
        }
    };
}

pub(crate) use {by_reference, comparisons, formats, value_methods};
