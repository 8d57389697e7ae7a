#![no_std]
#![no_main]

#[path = "../../../../benches/kernels/bare.rs"]
mod kernels;

no_std_consumer::run_kernels!(kernels);
