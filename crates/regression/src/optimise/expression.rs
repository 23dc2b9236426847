//! Arithmetic on named values.

use std::str::FromStr;

/// Bounds the depth of the parser's recursion.
const LONGEST: usize = 400;

/// Numbers and names joined by `+ - * / ^`, with parentheses, `pi`, `sqrt`, `exp`, `log` (or `ln`) and
/// `log10`. A name that holds other signs than letters, digits and `_` goes between backticks.
#[derive(Debug, Clone)]
pub struct Expression {
    root: Node,
    names: Vec<String>,
}

#[derive(Debug, Clone)]
enum Node {
    Number(f64),
    Name(usize),
    Function(fn(f64) -> f64, Box<Node>),
    Operation(char, Box<[Node; 2]>),
}

/// Text that is no expression.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("`{text}` is not an expression: {why}")]
pub struct ExpressionError {
    text: String,
    why: String,
}

impl ExpressionError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        "Join names and numbers with + - * / ^, as in vf*ap; sqrt, exp, log, log10 and pi are known, \
         and a name with spaces goes between backticks."
            .into()
    }
}

impl Expression {
    /// The distinct names, in the order of their first use.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The same with each name replaced, as by its proper spelling. Names that become alike keep their own positions.
    pub fn rename(self, rename: impl Fn(&str) -> String) -> Self {
        Self { names: self.names.iter().map(|name| rename(name)).collect(), ..self }
    }

    /// The value, given that of each of the [`names`](Self::names) by position. It may be infinite,
    /// and is `None` where it is undefined.
    pub fn value(&self, named: &dyn Fn(usize) -> f64) -> Option<f64> {
        Some(self.root.value(named)).filter(|value| !value.is_nan())
    }
}

impl Node {
    fn value(&self, named: &dyn Fn(usize) -> f64) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Name(position) => named(*position),
            Self::Function(function, argument) => function(argument.value(named)),
            Self::Operation(sign, sides) => {
                let (left, right) = (sides[0].value(named), sides[1].value(named));
                match sign {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    '/' => left / right,
                    _ => left.powf(right),
                }
            }
        }
    }
}

impl FromStr for Expression {
    type Err = ExpressionError;

    fn from_str(text: &str) -> Result<Self, ExpressionError> {
        let plain = text.replace('−', "-").replace(['×', '·'], "*");
        let mut parser = Parser { rest: &plain, names: Vec::new() };
        let root = if text.len() > LONGEST { Err(format!("it is over {LONGEST} characters")) } else { parser.sum() };
        let root = root.and_then(|root| if parser.rest.is_empty() { Ok(root) } else { Err(parser.lacks("a sign")) });
        let root = root.map_err(|why| ExpressionError { text: text.trim().to_owned(), why })?;
        Ok(Self { root, names: parser.names })
    }
}

struct Parser<'a> {
    rest: &'a str,
    names: Vec<String>,
}

type Parsed = Result<Node, String>;

impl<'a> Parser<'a> {
    fn lacks(&self, what: &str) -> String {
        match self.rest {
            "" => format!("{what} is missing at its end"),
            rest => format!("{what} is missing before `{rest}`"),
        }
    }

    fn sign(&mut self, signs: &str) -> Option<char> {
        self.rest = self.rest.trim_start();
        let sign = self.rest.chars().next().filter(|sign| signs.contains(*sign))?;
        self.rest = &self.rest[1..];
        Some(sign)
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn chain(&mut self, signs: &str, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some(sign) = self.sign(signs) {
            left = Node::Operation(sign, Box::new([left, operand(self)?]));
        }
        Ok(left)
    }

    fn sum(&mut self) -> Parsed {
        self.chain("+-", |parser| parser.chain("*/", Self::power))
    }

    fn power(&mut self) -> Parsed {
        if self.sign("-").is_some() {
            return Ok(Node::Function(|value| -value, Box::new(self.power()?)));
        }
        let base = self.atom()?;
        Ok(if self.sign("^").is_some() { Node::Operation('^', Box::new([base, self.power()?])) } else { base })
    }

    fn closed(&mut self) -> Parsed {
        let inner = self.sum()?;
        self.sign(")").map(|_| inner).ok_or_else(|| self.lacks("`)`"))
    }

    fn atom(&mut self) -> Parsed {
        let name = match self.sign("(`") {
            Some('(') => return self.closed(),
            Some(_) => {
                let name = self.take(|c| c != '`');
                self.sign("`").map(|_| name).ok_or_else(|| self.lacks("a backtick"))?
            }
            None if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') => return self.number(),
            None => match self.take(|c| c.is_alphanumeric() || c == '_') {
                "" => return Err(self.lacks("a name or a number")),
                "pi" => return Ok(Node::Number(std::f64::consts::PI)),
                name => name,
            },
        };
        if self.sign("(").is_some() {
            let function = match name {
                "sqrt" => f64::sqrt,
                "exp" => f64::exp,
                "log" | "ln" => f64::ln,
                "log10" => f64::log10,
                _ => return Err(format!("there is no function `{name}`")),
            };
            return Ok(Node::Function(function, Box::new(self.closed()?)));
        }
        Ok(Node::Name(self.names.iter().position(|known| known == name).unwrap_or_else(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })))
    }

    /// The longest start of the text that is a number.
    fn number(&mut self) -> Parsed {
        let read = |end: usize| Some((self.rest.get(..end)?.parse::<f64>().ok()?, end));
        let longest = (1..=self.rest.len()).rev().find_map(read).filter(|(number, _)| number.is_finite());
        let (number, end) = longest.ok_or_else(|| self.lacks("a finite number"))?;
        self.rest = &self.rest[end..];
        Ok(Node::Number(number))
    }
}
