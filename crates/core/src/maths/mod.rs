//! Everyday maths on quantities.
