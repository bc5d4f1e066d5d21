package org.immersed.input.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.BadInputException;

/**
 * Compiles a formula by recursive descent. Parsington 3.1 cannot serve: it gives a broken postfix
 * order for 10^-x, reads -2^2 as 4 and 010 as 8, and its tokens do not keep their positions.
 */
public final class FormulaParser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_DEPTH = 200;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final String COMMA_HINT = "Write decimals with a point, as in 0.5.";

  private final String key;
  private final String text;
  private int position;
  private int depth;

  private FormulaParser(String key, String text) {
    this.key = key;
    // Word processors and PDFs supply these; each stands for one character, so positions hold.
    this.text = text.replace('−', '-').replace('×', '*').replace('\u00a0', ' ');
  }

  /** Compiles {@code text}; refusals begin with {@code key}. */
  public static Term parse(String key, String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          key + ": the formula is longer than 10,000 characters. Give it as an image, @NAME.");
    }
    FormulaParser parser = new FormulaParser(key, text);
    Term term = parser.expression(0);
    if (!parser.atEnd()) {
      throw parser.unexpected("Put an operator such as * between two values.");
    }
    return term;
  }

  private Term expression(int precedence) {
    if (precedence > Operator.TIGHTEST) {
      return signed();
    }
    List<Term> operands = new ArrayList<>();
    List<Operator> operators = new ArrayList<>();
    operands.add(expression(precedence + 1));
    for (Operator next = operator(precedence); next != null; next = operator(precedence)) {
      if (precedence == Operator.COMPARISON && !operators.isEmpty()) {
        position -= next.symbol.length();
        throw refusal("a second comparison", "Join comparisons with &&, as in 1<x && x<2.");
      }
      operators.add(next);
      operands.add(expression(precedence + 1));
    }
    return Operator.chain(operands, operators);
  }

  private Operator operator(int precedence) {
    for (Operator operator : Operator.values()) {
      if (operator.precedence == precedence && accept(operator.symbol)) {
        return operator;
      }
    }
    return null;
  }

  /** Every kind of nesting passes through here. A power binds tighter than a sign before it. */
  private Term signed() {
    if (depth++ > MAX_DEPTH) {
      throw refusal("more than 200 levels of nesting", "Simplify the formula.");
    }
    Term term;
    if (accept("-")) {
      term = Operator.MINUS.of(Term.constant(0), signed());
    } else if (accept("+")) {
      term = signed();
    } else if (accept("!")) {
      term = Operator.EQUAL.of(signed(), Term.constant(0));
    } else {
      term = operand();
      if (accept("^") || accept("**")) {
        term = Operator.POWER.of(term, signed());
      }
    }
    depth--;
    return term;
  }

  private Term operand() {
    if (accept("(")) {
      Term inner = expression(0);
      close();
      return inner;
    }
    String number = match(NUMBER);
    if (number != null) {
      Term value = Term.constant(Double.parseDouble(number));
      if (text.startsWith("i", position) && "i".equals(peek(NAME))) {
        position++;
        return Operator.TIMES.of(value, variable("i"));
      }
      return value;
    }
    int start = position;
    String name = match(NAME);
    if (name == null) {
      throw unexpected("A number, a name or ( belongs there.");
    }
    String word = name.toLowerCase(Locale.ROOT);
    Term variable = variable(word);
    if (variable != null) {
      return variable;
    }
    Term call = call(word, start);
    if (call == null) {
      position = start;
      throw refusal(
          "unknown name '" + name.substring(0, Math.min(name.length(), 40)) + "'",
          "Use x, y, z, t, pi, i and functions such as sin, exp and sqrt, or @NAME for an image.");
    }
    return call;
  }

  private static Term variable(String word) {
    switch (word) {
      case "x":
        return Term.ofReal(Term.SPACE, (x, y, z, t) -> x);
      case "y":
        return Term.ofReal(Term.SPACE, (x, y, z, t) -> y);
      case "z":
        return Term.ofReal(Term.SPACE, (x, y, z, t) -> z);
      case "t":
        return Term.ofReal(Term.TIME, (x, y, z, t) -> t);
      case "pi":
      case "π":
        return Term.constant(Math.PI);
      case "i":
        return Term.ofComplex(0, (x, y, z, t) -> Complex.I);
      default:
        return null;
    }
  }

  /** Null if no function has this name. */
  private Term call(String word, int start) {
    if (word.equals("if")) {
      List<Term> terms = arguments(word, start, 3, 3);
      return choice(
          Operator.UNEQUAL.of(terms.get(0), Term.constant(0)), terms.get(1), terms.get(2));
    }
    for (MathFunction function : MathFunction.values()) {
      if (function.word().equals(word)) {
        return function.of(arguments(word, start, 1, 1).get(0));
      }
    }
    for (Operator operator : Operator.values()) {
      if (word.equals(operator == Operator.MOD ? "mod" : operator.symbol)) {
        boolean many =
            operator == Operator.MIN || operator == Operator.MAX || operator == Operator.HYPOT;
        List<Term> terms = arguments(word, start, 2, many ? MAX_LENGTH : 2);
        return Operator.chain(terms, Collections.nCopies(terms.size() - 1, operator));
      }
    }
    return null;
  }

  /** Only the chosen branch is evaluated. A test that is NaN stays NaN. */
  private static Term choice(Term test, Term yes, Term no) {
    int variables = test.variables | yes.variables | no.variables;
    Term[] branches = {no, yes, Term.constant(Double.NaN)};
    if (yes.isComplex() || no.isComplex()) {
      return Term.ofComplex(
          variables, (x, y, z, t) -> branches[branch(test.real(x, y, z, t))].value(x, y, z, t));
    }
    return Term.ofReal(
        variables, (x, y, z, t) -> branches[branch(test.real(x, y, z, t))].real(x, y, z, t));
  }

  private static int branch(double truth) {
    return Double.isNaN(truth) ? 2 : (int) truth;
  }

  private List<Term> arguments(String word, int start, int least, int most) {
    if (!accept("(")) {
      throw refusal("( is missing", "Write " + word + "(...).");
    }
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(expression(0));
    } while (accept(","));
    close();
    if (terms.size() < least || terms.size() > most) {
      position = start;
      throw refusal(
          word
              + " takes "
              + least
              + (least == 1 ? " value" : " values")
              + ", not "
              + terms.size()
              + ",",
          terms.size() > most ? COMMA_HINT : "Separate values with commas.");
    }
    return terms;
  }

  private void close() {
    if (!accept(")")) {
      throw unexpected("An operator or ) belongs there.");
    }
  }

  private boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  private boolean accept(String symbol) {
    if (atEnd() || !text.startsWith(symbol, position)) {
      return false;
    }
    position += symbol.length();
    return true;
  }

  private String peek(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher.group() : null;
  }

  private String match(Pattern pattern) {
    String found = peek(pattern);
    position += found == null ? 0 : found.length();
    return found;
  }

  private BadInputException unexpected(String cure) {
    if (atEnd()) {
      return refusal("the formula ends too soon", cure);
    }
    char found = text.charAt(position);
    String what = Character.isISOControl(found) ? "character" : "'" + found + "'";
    switch (found) {
      case ',':
        return refusal("unexpected comma", COMMA_HINT);
      case ')':
        return refusal("unexpected ')'", "Check the brackets.");
      case '=':
        return refusal("unexpected '='", "Compare with ==, <= or >=.");
      case '@':
        return refusal("unexpected '@'", "An image, @NAME, stands alone and not in a formula.");
      default:
        return refusal("unexpected " + what, cure);
    }
  }

  private BadInputException refusal(String cause, String cure) {
    return new BadInputException(
        key + ": " + cause + " at position " + (position + 1) + ". " + cure);
  }
}
