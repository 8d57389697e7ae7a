//! Products and quotients of a complex quantity and a real one. Arithmetic between two complex
//! quantities does not need this module or its feature.

use num_complex::Complex;
use num_traits::Num;

use crate::{Divide, Multiply};

macro_rules! mixed {
    ($($values:ident $method:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $result:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Num + Clone> $values<$right> for $left {
            type Output = Complex<T>;

            #[inline]
            fn $method(self, $b: $right) -> Complex<T> {
                let $a = self;
                $result
            }
        }
    )*};
}

mixed! {
    Multiply multiply, Complex<T>, T, |complex, real| complex * real;
    Multiply multiply, T, Complex<T>, |real, complex| complex * real;
    Divide divide, Complex<T>, T, |complex, real| complex / real;
    Divide divide, T, Complex<T>, |real, complex| Complex::from(real) / complex;
}
