//! A list that needs no heap while it is short.

use alloc::vec::Vec;
use core::mem::{self, ManuallyDrop};
use core::ops::{Deref, DerefMut};

/// A value for the unused slots of a [`List`], which without `unsafe` must be initialised.
pub trait Filler {
    const FILLER: Self;

    /// Whether it has anything to drop.
    #[inline]
    fn owns_anything(&self) -> bool {
        false
    }
}

impl Filler for u8 {
    const FILLER: Self = 0;
}

pub struct List<T: Filler, const N: usize> {
    /// The free places hold fillers, which need no dropping.
    inline: ManuallyDrop<[T; N]>,
    len: usize,
    /// All the items, once there have been more than `N`.
    spilled: Option<Vec<T>>,
}

impl<T: Filler, const N: usize> List<T, N> {
    #[inline(always)]
    pub const fn new() -> Self {
        Self { inline: ManuallyDrop::new([const { T::FILLER }; N]), len: 0, spilled: None }
    }

    #[inline(always)]
    pub fn push(&mut self, item: T) {
        self.push_with(|| item);
    }

    /// Makes the item in its place, which spares a large one a copy.
    #[inline(always)]
    pub fn push_with(&mut self, item: impl FnOnce() -> T) {
        match self.inline.get_mut(self.len) {
            Some(place) if self.spilled.is_none() => {
                mem::forget(mem::replace(place, item()));
                self.len += 1;
            }
            _ => self.spill(item()),
        }
    }

    #[cold]
    fn spill(&mut self, item: T) {
        let take = |item| mem::replace(item, T::FILLER);
        self.spilled.get_or_insert_with(|| self.inline.iter_mut().map(take).collect()).push(item);
    }

    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        let dropped = self.inline.get_mut(len..self.len).unwrap_or_default();
        dropped.iter_mut().filter(|item| item.owns_anything()).for_each(|item| *item = T::FILLER);
        self.len = self.len.min(len);
        self.spilled.iter_mut().for_each(|items| items.truncate(len));
    }

    #[inline]
    pub fn retain(&mut self, keep: impl Fn(&T) -> bool) {
        let mut kept = 0;
        for index in 0..self.len() {
            if keep(&self[index]) {
                if kept < index {
                    self.swap(kept, index);
                }
                kept += 1;
            }
        }
        self.truncate(kept);
    }
}

impl<T: Filler, const N: usize> Drop for List<T, N> {
    #[inline]
    fn drop(&mut self) {
        self.truncate(0);
    }
}

impl<T: Filler, const N: usize> Extend<T> for List<T, N> {
    #[inline]
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push(item));
    }
}

impl<T: Filler, const N: usize> Deref for List<T, N> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.spilled.as_deref().unwrap_or(&self.inline[..self.len])
    }
}

impl<T: Filler, const N: usize> DerefMut for List<T, N> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        self.spilled.as_deref_mut().unwrap_or(&mut self.inline[..self.len])
    }
}

impl<const N: usize> List<u8, N> {
    /// What was written to it as text.
    #[inline]
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self).unwrap_or_default()
    }
}

impl<const N: usize> core::fmt::Write for List<u8, N> {
    #[inline]
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        match self.inline.get_mut(self.len..self.len + text.len()) {
            Some(room) if self.spilled.is_none() => {
                room.copy_from_slice(text.as_bytes());
                self.len += text.len();
            }
            _ => self.extend(text.bytes()),
        }
        Ok(())
    }
}
