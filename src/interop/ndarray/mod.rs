//! Quantities that hold the arrays of `ndarray`.

mod operators;
mod storage;

use core::iter::{Cloned, Map};

use ndarray::iter::Iter;
use ndarray::{
    Array, ArrayBase, ArrayView, ArrayViewMut, Data, DataMut, DataOwned, Dimension as Shape,
    NdIndex, RawDataClone, SliceArg,
};
use num_traits::{FromPrimitive, Num, Zero};

use crate::number::{Convert, Plan};
use crate::{Dimension, Quantity, Unit};

pub struct EachElement<Route>(Route);

#[diagnostic::do_not_recommend]
impl<T: Convert<Route>, A, S: Shape, Route> Convert<EachElement<Route>> for ArrayBase<A, S, T>
where
    A: DataOwned<Elem = T> + DataMut + RawDataClone,
{
    const __IS_WHOLE: bool = T::__IS_WHOLE;

    #[inline]
    fn __convert<P: Plan>(self) -> Self {
        if const { P::CONVERSION.is_identity() } { self } else { self.mapv_into(T::__convert::<P>) }
    }

    fn __checked_convert<P: Plan>(mut self) -> Option<Self> {
        for element in &mut self {
            *element = element.clone().__checked_convert::<P>()?;
        }
        Some(self)
    }
}

macro_rules! example {
    ($($line:literal)+) => {
        concat!(
            "\n\n```\n# use {measurand::units::*, ndarray::{array, s}};\n# #[allow(unused_mut)]\n",
            "let mut field = KELVIN.of(array![[1.0, 2.0], [3.0, 6.0]]);\n", $($line, "\n",)+ "```"
        )
    };
}

/// # ndarray arrays
///
/// These need the feature `ndarray`. They panic where the methods of `ndarray` do: for an index out
/// of range, or shapes that differ.
impl<D: Dimension, T: Clone, A: Data<Elem = T>, S: Shape, U: Unit>
    Quantity<D, ArrayBase<A, S, T>, U>
{
    /// The element at `index`.
    #[doc = example!("assert_eq!(field.at([1, 0]), 3.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn at(&self, index: impl NdIndex<S>) -> Quantity<D, T, U> {
        Quantity::new(self.value[index].clone())
    }

    /// The length of each axis.
    pub fn shape(&self) -> &[usize] {
        self.value.shape()
    }

    /// A view of the array. Pass it as an operand to avoid a copy.
    #[doc = example!("assert_eq!((field.clone() + field.view()).at([0, 0]), 2.0 * KELVIN);")]
    #[inline]
    pub fn view(&self) -> Quantity<D, ArrayView<'_, T, S>, U> {
        Quantity::new(self.value.view())
    }

    /// A view of a part of the array.
    #[doc = example!("assert_eq!(field.slice(s![.., 1]).sum(), 8.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn slice<I: SliceArg<S>>(&self, part: I) -> Quantity<D, ArrayView<'_, T, I::OutDim>, U> {
        Quantity::new(self.value.slice(part))
    }

    /// A copy that owns its elements.
    #[doc = example!("assert_eq!(field.slice(s![0, ..]).to_array().get(MILLIKELVIN), array![1e3, 2e3]);")]
    pub fn to_array(&self) -> Quantity<D, Array<T, S>, U> {
        Quantity::new(self.value.to_owned())
    }

    /// The elements, in the order of their indices.
    #[doc = example!("assert_eq!(field.iter().last(), Some(6.0 * KELVIN));")]
    #[inline]
    pub fn iter<'a>(&'a self) -> impl ExactSizeIterator<Item = Quantity<D, T, U>>
    where
        T: 'a,
    {
        self.value.iter().cloned().map(Quantity::new)
    }

    /// A new array with `function` applied to each element.
    #[doc = example!("assert_eq!(field.mapv(|t| t * t).at([1, 0]), 9.0 * KELVIN * KELVIN);")]
    #[inline]
    pub fn mapv<E: Dimension, W, Z: Unit>(
        &self,
        mut function: impl FnMut(Quantity<D, T, U>) -> Quantity<E, W, Z>,
    ) -> Quantity<E, Array<W, S>, Z> {
        Quantity::new(self.value.mapv(|element| function(Quantity::new(element)).value))
    }

    /// The sum of the elements.
    #[doc = example!("assert_eq!(field.sum(), 12.0 * KELVIN);")]
    pub fn sum(&self) -> Quantity<D, T, U>
    where
        T: Zero,
    {
        Quantity::new(self.value.sum())
    }

    /// The mean, as [`Point::mean`](crate::Point::mean) finds it, or `None` if there is no element.
    #[doc = example!("assert_eq!(field.mean(), Some(3.0 * KELVIN));")]
    pub fn mean(&self) -> Option<Quantity<D, T, U>>
    where
        T: Num + FromPrimitive,
    {
        crate::number::mean::mean(self.value.iter().cloned()).map(Quantity::new)
    }

    /// The least element, if there is any. As with `f64::min`, NaNs are ignored unless every
    /// element is NaN.
    #[doc = example!("assert_eq!(field.min_element(), Some(1.0 * KELVIN));")]
    pub fn min_element(&self) -> Option<Quantity<D, T, U>>
    where
        T: PartialOrd,
    {
        self.iter().reduce(Quantity::min)
    }

    /// The greatest element, if there is any. As with `f64::max`, NaNs are ignored unless every
    /// element is NaN.
    #[doc = example!("assert_eq!(field.max_element(), Some(6.0 * KELVIN));")]
    pub fn max_element(&self) -> Option<Quantity<D, T, U>>
    where
        T: PartialOrd,
    {
        self.iter().reduce(Quantity::max)
    }
}

/// # Changing ndarray arrays
impl<D: Dimension, T: Clone, A: DataMut<Elem = T>, S: Shape, U: Unit>
    Quantity<D, ArrayBase<A, S, T>, U>
{
    /// Replaces the element at `index`.
    #[doc = example!("field.set([0, 0], 5.0 * KELVIN);" "assert_eq!(field.sum(), 16.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: impl NdIndex<S>, element: Quantity<D, T, U>) {
        self.value[index] = element.value;
    }

    /// A mutable view of the array.
    #[doc = example!("field.view_mut().fill(2.0 * KELVIN);" "assert_eq!(field.sum(), 8.0 * KELVIN);")]
    #[inline]
    pub fn view_mut(&mut self) -> Quantity<D, ArrayViewMut<'_, T, S>, U> {
        Quantity::new(self.value.view_mut())
    }

    /// A mutable view of a part of the array.
    #[doc = example!("let mut row = field.slice_mut(s![0, ..]);" "row += 1.0 * KELVIN;" "assert_eq!(field.sum(), 14.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn slice_mut<I: SliceArg<S>>(
        &mut self,
        part: I,
    ) -> Quantity<D, ArrayViewMut<'_, T, I::OutDim>, U> {
        Quantity::new(self.value.slice_mut(part))
    }

    /// Sets every element.
    #[doc = example!("field.fill(2.0 * KELVIN);" "assert_eq!(field.sum(), 8.0 * KELVIN);")]
    #[inline]
    pub fn fill(&mut self, element: Quantity<D, T, U>) {
        self.value.fill(element.value);
    }

    /// Replaces each element by `function` of it.
    #[doc = example!("field.mapv_inplace(|t| t.min(2.0 * KELVIN));" "assert_eq!(field.sum(), 7.0 * KELVIN);")]
    #[inline]
    pub fn mapv_inplace(
        &mut self,
        mut function: impl FnMut(Quantity<D, T, U>) -> Quantity<D, T, U>,
    ) {
        self.value.mapv_inplace(|element| function(Quantity::new(element)).value);
    }

    /// Copies the elements of `other`.
    #[doc = example!("field.assign(&KELVIN.of(array![1.0, 2.0]));" "assert_eq!(field.sum(), 6.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn assign(
        &mut self,
        other: &Quantity<D, ArrayBase<impl Data<Elem = T>, impl Shape, T>, U>,
    ) {
        self.value.assign(&other.value);
    }

    /// Replaces each element by a function of it and of the element of `other` in its place.
    #[doc = example!("let heating = (KELVIN / SECOND).of(array![[1.0, 1.0], [0.0, 0.0]]);" "field.update_with(&heating, |t, rate| t + rate * (2.0 * SECOND));" "assert_eq!(field.sum(), 16.0 * KELVIN);")]
    #[inline]
    #[track_caller]
    pub fn update_with<E: Dimension, W: Clone, Z: Unit>(
        &mut self,
        other: &Quantity<E, ArrayBase<impl Data<Elem = W>, impl Shape, W>, Z>,
        mut function: impl FnMut(Quantity<D, T, U>, Quantity<E, W, Z>) -> Quantity<D, T, U>,
    ) {
        self.value.zip_mut_with(&other.value, |own, other| {
            *own = function(Quantity::new(own.clone()), Quantity::new(other.clone())).value
        });
    }
}

impl<'a, D: Dimension, T: Clone, A: Data<Elem = T>, S: Shape, U: Unit> IntoIterator
    for &'a Quantity<D, ArrayBase<A, S, T>, U>
{
    type Item = Quantity<D, T, U>;
    type IntoIter = Map<Cloned<Iter<'a, T, S>>, fn(T) -> Self::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.value.iter().cloned().map(Quantity::new)
    }
}
