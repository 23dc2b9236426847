//! Reading and writing formulas. The order of expanded terms is that of R's `terms`.

use cavaco_regression::Formula;

#[test]
fn operators_expand_into_terms() {
    for (text, terms) in [
        ("y ~ a:b + c + a", "c a a:b"),
        ("y ~ a*b*c", "a b c a:b a:c b:c a:b:c"),
        ("y ~ (a+b)*c - b:c", "a b c a:c"),
        ("y ~ (a+b+c)^2", "a b c a:b a:c b:c"),
        ("y ~ (a+b)^9 + b:a", "a b a:b"),
        ("y ~ x + x^1 + x^2 + x^-1 + x^(1/2) + x^2:z", "x x^2 x^-1 x^0.5 x^2:z"),
        ("y ~ ln(x) + log(x) + log(x)^2 + log10(x)", "log(x) log(x)^2 log10(x)"),
        ("y ~ sqrt(x) + inv(x) + cat(g) + log", "sqrt(x) inv(x) g log"),
        ("y ~ avanço + 速度 + `a+b` + \"c'd\" + 'e''f'", "avanço 速度 a+b c'd e'f"),
    ] {
        let formula: Formula = text.parse().unwrap();
        assert_eq!(formula.term_names().join(" "), terms, "{text}");
        assert_eq!(formula.to_string().parse(), Ok(formula), "{text}");
    }
}

#[test]
fn the_intercept_can_be_removed_in_each_usual_way() {
    for text in ["y ~ 0 + x", "y ~ x - 1", "y ~ -1 + x", "y ~ x + 0", "y ~ x + -1", "y ~ x − 1"] {
        assert_eq!(text.parse::<Formula>().unwrap().to_string(), "y ~ 0 + x", "{text}");
    }
    assert_eq!("y~1".parse::<Formula>().unwrap().to_string(), "y ~ 1");
}

#[test]
fn a_formula_describes_and_renames_its_variables() {
    let formula: Formula = "log(ra) ~ cat(g) + f + F + v^2".parse().unwrap();
    assert_eq!((formula.response(), formula.predictors()), ("ra", vec!["g", "f", "F", "v"]));
    assert!(formula.is_forced_categorical("g") && !formula.is_forced_categorical("f"));
    assert!(formula.needs_numbers("v") && !formula.needs_numbers("f"));
    let renamed = formula.rename(|name| format!("{} 1", name.to_uppercase()));
    assert_eq!(renamed.to_string(), "log(`RA 1`) ~ cat(`G 1`) + `F 1` + `V 1`^2");
}

#[test]
fn errors_give_position_cause_and_remedy() {
    for (text, position, cause, remedy) in [
        ("y = x", 0, "no ~", "Ra ~ feed"),
        ("y ~ 1/x", 4, "divide", "inv(x)"),
        ("1/y ~ x", 0, "divide", "inv(x)"),
        ("y ~ a/b", 5, "divide", "a:inv(b)"),
        ("y ~ I(x^2)", 4, "I()", "x^2"),
        ("y ~ x*x", 7, "itself", "x^2"),
        ("y ~ exp(x)", 4, "`exp`", "log10"),
        ("y ~ log(x + 1)", 10, "one column", "computed column"),
        ("µ ~ feed rate", 9, "`rate`", "quotes"),
        ("y ~ (a + b", 10, "ends", "`)`"),
        ("y ~ a +", 7, "ends", "column name"),
        ("y ~ `a", 4, "never closed", "`"),
        ("y ~ a - b", 8, "not among", "spelling"),
        ("y ~ x + cat(x)", 8, "with and without", "cat(x)"),
        ("y ~ cat(x)^2", 10, "no powers", "x^2"),
        ("y ~ (a+b)^0.5", 9, "whole number", "x^2"),
        ("y ~ x^0", 6, "out of range", "other than 0"),
        ("log(y)^2 ~ x", 0, "one transform", "log(y)"),
        ("y ~ 0", 5, "neither", "terms"),
        ("y ~ .", 4, "`.`", "Name each"),
    ] {
        let error = text.parse::<Formula>().unwrap_err();
        assert_eq!(error.position(), position, "{text}: {error}");
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert!(error.remedy().contains(remedy), "{text}: {}", error.remedy());
    }
}

#[test]
fn deep_or_exploding_formulas_are_errors() {
    let names: Vec<String> = (0..40).map(|i| format!("x{i}")).collect();
    for (right, cause) in [
        ("(".repeat(100_000), "nested"),
        (names.join("*"), "too far"),
        (format!("({})^40", names.join("+")), "too far"),
    ] {
        assert!(format!("y ~ {right}").parse::<Formula>().unwrap_err().cause().contains(cause));
    }
    let largest: Formula = format!("y ~ ({})^10", names[..10].join("+")).parse().unwrap();
    assert_eq!(largest.term_names().len(), 1023);
}
