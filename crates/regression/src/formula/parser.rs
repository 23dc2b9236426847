//! Recursive descent over the tokens. From loosest to tightest: `~`, `+` and `-`, `*`, `:`, `^`.

use super::token::{QUOTING, Token, tokenise};
use super::{Factor, Formula, FormulaError, Term, Transform};

const MAX_DEPTH: usize = 32;
const MAX_TERMS: usize = 1024;
const MAX_ORDER: usize = 32;
const MAX_POWER: f64 = 100.0;
/// Bounds the time spent on expansions whose products are nearly all repeats.
const MAX_PRODUCTS: usize = 50_000;

const SHAPE: &str = "Write the response, then ~, then the terms: Ra ~ feed + speed.";
const ARITHMETIC: &str = "Write x^2 for a power, a:b for a product and inv(x) for 1/x. \
                          For anything else, add a computed column to the table.";

type Parsed<T> = Result<T, FormulaError>;

pub(super) fn parse(text: &str) -> Parsed<Formula> {
    let mut parser = Parser { tokens: tokenise(text)?, intercept: true, ..Parser::default() };
    if !parser.tokens.iter().any(|(_, token)| *token == Token::Symbol('~')) {
        return Err(parser.error("the formula has no ~", SHAPE));
    }
    let (response, response_transform) = parser.response()?;
    let terms = parser.sum()?;
    if *parser.peek() != Token::End {
        return Err(parser.unexpected("+ or the end of the formula"));
    }
    if terms.is_empty() && !parser.intercept {
        return Err(parser.error("the model has neither a term nor an intercept", SHAPE));
    }
    let categorical = parser.uses.into_iter().filter(|(_, forced)| *forced);
    let categorical = categorical.map(|(name, _)| name).collect();
    Ok(Formula { response, response_transform, terms, intercept: parser.intercept, categorical })
}

#[derive(Default)]
struct Parser {
    tokens: Vec<(usize, Token)>,
    next: usize,
    depth: usize,
    products: usize,
    intercept: bool,
    /// Each variable met, and whether it was inside `cat()`.
    uses: Vec<(String, bool)>,
}

impl Parser {
    fn ahead(&self, count: usize) -> &Token {
        self.tokens.get(self.next + count).map_or(&Token::End, |(_, token)| token)
    }

    fn peek(&self) -> &Token {
        self.ahead(0)
    }

    fn position(&self) -> usize {
        self.tokens.get(self.next).map_or(0, |(position, _)| *position)
    }

    fn take(&mut self, symbol: char) -> bool {
        let found = *self.peek() == Token::Symbol(symbol);
        self.next += usize::from(found);
        found
    }

    fn require(&mut self, symbol: char) -> Parsed<()> {
        if self.take(symbol) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> FormulaError {
        FormulaError::new(self.position(), cause, remedy)
    }

    fn unexpected(&self, wanted: &str) -> FormulaError {
        let (found, remedy) = match (self.peek(), self.ahead(1)) {
            (Token::Number(_), Token::Symbol('/')) | (Token::Symbol('/'), _) => {
                let remedy = "Write inv(x) for 1/x, and a:inv(b) for a/b.";
                return self.error("a formula cannot divide with /", remedy);
            }
            (Token::End, _) => {
                let cause = format!("the formula ends where {wanted} should follow");
                return self.error(cause, format!("Add {wanted}."));
            }
            (Token::Number(number), _) => (number.to_string(), ARITHMETIC.into()),
            (Token::Name(name), _) => (name.clone(), format!("Join terms with +. {QUOTING}")),
            (Token::Symbol(symbol), _) => (symbol.to_string(), format!("{SHAPE} {QUOTING}")),
        };
        self.error(format!("found `{found}` where {wanted} should be"), remedy)
    }

    fn too_large(&self) -> FormulaError {
        self.error(
            format!("the formula expands too far: the limit is {MAX_TERMS} terms"),
            "Limit the order of the interactions, as in (a + b + c)^2.",
        )
    }

    fn response(&mut self) -> Parsed<(String, Option<Transform>)> {
        let mut factor = self.factor()?;
        if self.take('^') {
            factor.power = self.exponent()?;
        }
        let forced = self.uses.pop().is_some_and(|(_, forced)| forced);
        let power = (factor.power != 1.0).then_some(Transform::Power(factor.power));
        if forced || (factor.function.is_some() && power.is_some()) {
            return Err(FormulaError::new(
                0,
                "the response must be a number with at most one transform",
                "Write it as y, log(y), log10(y), sqrt(y), inv(y) or a power such as y^2.",
            ));
        }
        self.require('~')?;
        Ok((factor.variable, factor.function.or(power)))
    }

    fn sum(&mut self) -> Parsed<Vec<Term>> {
        let mut terms = Vec::new();
        let mut adding = self.take('+') || !self.take('-');
        loop {
            let position = self.position();
            if let Some(one) = self.intercept_mark() {
                self.intercept = one == adding;
            } else if adding {
                let added = self.product()?;
                self.extend(&mut terms, added)?;
            } else {
                let (removed, before) = (self.product()?, terms.len());
                terms.retain(|term| !removed.contains(term));
                if terms.len() == before {
                    let cause = "the term to remove is not among those before it";
                    let remedy = format!("Check its spelling. {QUOTING}");
                    return Err(FormulaError::new(position, cause, remedy));
                }
            }
            adding = self.take('+');
            if adding && self.take('-') {
                adding = false;
            } else if !adding && !self.take('-') {
                return Ok(terms);
            }
        }
    }

    /// Takes a 1 (true) or a 0 (false) that stands alone outside all parentheses.
    fn intercept_mark(&mut self) -> Option<bool> {
        let &Token::Number(number) = self.peek() else { return None };
        let alone = matches!(self.ahead(1), Token::End | Token::Symbol('+' | '-'));
        (alone && self.depth == 0 && (number == 0.0 || number == 1.0)).then(|| {
            self.next += 1;
            number == 1.0
        })
    }

    fn product(&mut self) -> Parsed<Vec<Term>> {
        let mut terms = self.interaction()?;
        while self.take('*') {
            let right = self.interaction()?;
            let crossed = self.cross(&terms, &right)?;
            self.extend(&mut terms, right.into_iter().chain(crossed))?;
        }
        Ok(terms)
    }

    fn interaction(&mut self) -> Parsed<Vec<Term>> {
        let mut terms = self.power()?;
        while self.take(':') {
            let right = self.power()?;
            terms = self.cross(&terms, &right)?;
        }
        Ok(terms)
    }

    fn cross(&mut self, left: &[Term], right: &[Term]) -> Parsed<Vec<Term>> {
        // R reads x*x as x, which is never what was meant.
        if let ([left], [right]) = (left, right)
            && left.includes(right)
        {
            return Err(self.error(format!("`{}` is crossed with itself", right.name()), ARITHMETIC));
        }
        self.products += left.len() * right.len();
        if self.products > MAX_PRODUCTS {
            return Err(self.too_large());
        }
        let pairs = left.iter().flat_map(|a| right.iter().map(move |b| a.0.iter().chain(&b.0)));
        let mut terms = Vec::new();
        self.extend(&mut terms, pairs.map(|factors| Term::of(factors.cloned())))?;
        Ok(terms)
    }

    fn extend(&self, terms: &mut Vec<Term>, more: impl IntoIterator<Item = Term>) -> Parsed<()> {
        for term in more {
            if !terms.contains(&term) {
                if terms.len() == MAX_TERMS || term.0.len() > MAX_ORDER {
                    return Err(self.too_large());
                }
                terms.push(term);
            }
        }
        Ok(())
    }

    fn power(&mut self) -> Parsed<Vec<Term>> {
        let mut base = self.group()?;
        let position = self.position();
        if !self.take('^') {
            return Ok(base);
        }
        let power = self.exponent()?;
        let refuse = |cause| Err(FormulaError::new(position, cause, ARITHMETIC));
        if let [Term(factors)] = base.as_mut_slice() {
            match factors.as_mut_slice() {
                [factor] if self.uses.contains(&(factor.variable.clone(), true)) => {
                    return refuse("a categorical variable has no powers");
                }
                [factor] if factor.power == 1.0 => factor.power = power,
                _ => return refuse("a power applies to one variable or one function of it"),
            }
            return Ok(base);
        }
        if power < 1.0 || power.fract() != 0.0 {
            return refuse("on a sum, ^ takes a whole number: the order of the interactions");
        }
        let mut terms = base.clone();
        let mut newest = 0;
        for _ in 1..power as usize {
            let crossed = self.cross(&terms[newest..], &base)?;
            newest = terms.len();
            self.extend(&mut terms, crossed)?;
        }
        Ok(terms)
    }

    /// `2`, `-0.5`, `(-1)` or `(1/3)`.
    fn exponent(&mut self) -> Parsed<f64> {
        let position = self.position();
        let bracketed = self.take('(');
        let mut power = if self.take('-') { -self.number()? } else { self.number()? };
        if bracketed {
            if self.take('/') {
                power /= self.number()?;
            }
            self.require(')')?;
        }
        if power != 0.0 && power.abs() <= MAX_POWER {
            return Ok(power);
        }
        let remedy = format!("Use a power from -{MAX_POWER} to {MAX_POWER} other than 0.");
        Err(FormulaError::new(position, "this power is out of range", remedy))
    }

    fn number(&mut self) -> Parsed<f64> {
        let &Token::Number(number) = self.peek() else { return Err(self.unexpected("a number")) };
        self.next += 1;
        Ok(number)
    }

    fn group(&mut self) -> Parsed<Vec<Term>> {
        if !self.take('(') {
            return Ok(vec![Term(vec![self.factor()?])]);
        }
        if self.depth == MAX_DEPTH {
            let cause = format!("parentheses are nested more than {MAX_DEPTH} deep");
            return Err(self.error(cause, "Remove the needless parentheses."));
        }
        self.depth += 1;
        let terms = self.sum()?;
        self.depth -= 1;
        self.require(')')?;
        Ok(terms)
    }

    fn name(&mut self) -> Parsed<String> {
        let Token::Name(name) = self.peek().clone() else {
            return Err(self.unexpected("a column name"));
        };
        self.next += 1;
        Ok(name)
    }

    fn factor(&mut self) -> Parsed<Factor> {
        let position = self.position();
        let mut variable = self.name()?;
        let (mut function, mut forced) = (None, false);
        if self.take('(') {
            function = function_named(&variable, position)?;
            forced = function.is_none();
            variable = self.name()?;
            if matches!(self.peek(), Token::Symbol('+' | '-' | '*' | ':' | '^' | '(')) {
                return Err(self.error("a function takes one column name only", ARITHMETIC));
            }
            self.require(')')?;
        }
        if self.uses.contains(&(variable.clone(), !forced)) {
            let cause = format!("`{variable}` is used both with and without cat()");
            let remedy = format!("Write cat({}) everywhere or nowhere.", Formula::quote(&variable));
            return Err(FormulaError::new(position, cause, remedy));
        }
        self.uses.push((variable.clone(), forced));
        Ok(Factor { variable, function, power: 1.0 })
    }
}

/// The function of this name; `None` for `cat`.
fn function_named(name: &str, position: usize) -> Parsed<Option<Transform>> {
    match name {
        "log" | "ln" => Ok(Some(Transform::Log)),
        "log10" => Ok(Some(Transform::Log10)),
        "sqrt" => Ok(Some(Transform::Sqrt)),
        "inv" => Ok(Some(Transform::Inverse)),
        "cat" => Ok(None),
        "I" => Err(FormulaError::new(position, "formulas here do not use I()", ARITHMETIC)),
        _ => Err(FormulaError::new(
            position,
            format!("there is no function `{name}`"),
            format!("The functions are log, ln, log10, sqrt, inv and cat. {QUOTING}"),
        )),
    }
}
