//! Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them.
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::fmt::Write as _;
use std::io::Write as _;
use std::sync::Mutex;

/// Prints one line. A collection gives a field for each member, and `f64::INFINITY` gives `inf`.
///
/// ```ignore
/// trace!("call", level, bound, sources);
/// trace!("pivots", pivots, "/", visited);
/// ```
#[macro_export]
macro_rules! trace {
    ($name:expr $(, $field:expr)* $(,)?) => {{
        let mut line = format!("@{}", $name);
        $($crate::pathproof_trace::Field::append_to(&$field, &mut line);)*
        $crate::pathproof_trace::print_line(&line);
    }};
}

pub trait Field {
    fn append_to(&self, line: &mut String);
}

macro_rules! single_fields {
    ($($type:ty),*) => {$(
        impl Field for $type {
            fn append_to(&self, line: &mut String) {
                write!(line, " {self}").unwrap();
            }
        }
    )*};
}
single_fields!(i32, i64, i128, isize, u32, u64, u128, usize, f64, str, String);

macro_rules! collections {
    ($($type:ty),*) => {$(
        impl<T: Field> Field for $type {
            fn append_to(&self, line: &mut String) {
                self.iter().for_each(|member| member.append_to(line));
            }
        }
    )*};
}
collections!([T], Vec<T>, VecDeque<T>, HashSet<T>, BTreeSet<T>);

impl<T: Field, const N: usize> Field for [T; N] {
    fn append_to(&self, line: &mut String) {
        self[..].append_to(line);
    }
}

macro_rules! references {
    ($($type:ty),*) => {$(
        impl<T: Field + ?Sized> Field for $type {
            fn append_to(&self, line: &mut String) {
                (**self).append_to(line);
            }
        }
    )*};
}
references!(&T, &mut T);

// `println!` would make a system call for each line.
static PENDING: Mutex<String> = Mutex::new(String::new());

/// The answer goes this way too, so that it stays behind the trace.
pub fn print_line(line: &str) {
    let mut pending = PENDING.lock().unwrap();
    writeln!(pending, "{line}").unwrap();
    if pending.len() > 1 << 16 {
        drop(pending);
        flush();
    }
}

pub fn flush() {
    let text = std::mem::take(&mut *PENDING.lock().unwrap());
    let mut out = std::io::stdout();
    out.write_all(text.as_bytes()).unwrap();
    out.flush().unwrap();
}
