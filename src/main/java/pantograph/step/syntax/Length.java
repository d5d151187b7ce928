package pantograph.step.syntax;

import pantograph.picture.Unit;

/** A length as it is typed: a number, with or without a unit. */
public final class Length {
  /** In the unit that was typed, or else in the image's own. */
  public final double amount;

  /** Null for the image's own unit. */
  public final Unit unit;

  private Length(double amount, Unit unit) {
    this.amount = amount;
    this.unit = unit;
  }

  /** Null unless the text is a number above 0, alone or before a known unit. */
  public static Length parse(String text) {
    String plain = text.replaceAll("\\h", " ").trim();
    int end = plain.length();
    while (end > 0 && Character.isLetter(plain.charAt(end - 1))) {
      end--;
    }
    Double amount = Syntax.positive().parse(plain.substring(0, end));
    Unit unit = Unit.ofLength(plain.substring(end));
    return amount == null || (unit == null && end < plain.length())
        ? null
        : new Length(amount, unit);
  }

  public boolean hasUnit() {
    return unit != null;
  }

  @Override
  public String toString() {
    return Numbers.printFactor(amount) + (hasUnit() ? unit.toString() : "");
  }
}
