use linklab_model::poly::{Division, Poly};
use proptest::prelude::*;

fn any_poly(terms: usize) -> impl Strategy<Value = Poly> {
    prop::collection::vec(any::<bool>(), 0..terms)
        .prop_map(|bits| Poly::from_bits(&[&[true], &bits[..]].concat()))
}

proptest! {
    #[test]
    fn long_division_leaves_what_multiplying_back_needs(a in any_poly(300), b in any_poly(150)) {
        let division = Division::new(a.to_bits(), &b)?;
        let (quotient, remainder) = (Poly::from_bits(&division.quotient), Poly::from_bits(&division.remainder));
        prop_assert!(remainder.degree() < b.degree());
        prop_assert_eq!(&(&quotient * &b) + &remainder, a);
    }

    #[test]
    fn factors_are_irreducible_and_multiply_back(a in any_poly(20)) {
        let mut product = Poly::from_value(1);
        for factor in a.factors() {
            let mut divisors = (2..2 << (factor.poly.degree().unwrap() / 2)).map(Poly::from_value);
            prop_assert!(divisors.all(|divisor| !(&factor.poly % &divisor).is_zero()));
            product = (0..factor.times).fold(product, |product, _| &product * &factor.poly);
        }
        prop_assert_eq!(product, a);
    }

    #[test]
    fn the_period_is_the_first_power_of_x_that_is_one(upper in any_poly(11)) {
        let (generator, one) = (&upper.shifted(1) + &Poly::from_value(1), Poly::from_value(1));
        let mut powers = std::iter::successors(Some(one.clone()), |power| Some(&power.shifted(1) % &generator)).skip(1);
        prop_assert_eq!(generator.period(), powers.position(|power| power == one).map(|index| index as u128 + 1));
    }
}
