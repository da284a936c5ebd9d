package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;

/** What the tests of expressions share. */
final class ParsedRings {
  private ParsedRings() {}

  static Ring ring(String expression) {
    return Expressions.parse(expression).ring();
  }

  static String idOf(Ring ring) {
    return CanonicalForm.of(ring).id();
  }

  /** The plain form must give the same generators with the same names, no note, and itself. */
  static void assertReadsBack(NamedRing named) {
    String plain = named.readAs().orElseThrow();
    String where = named + " is read as " + plain;
    NamedRing again = assertDoesNotThrow(() -> Expressions.parse(plain), where);
    assertEquals(List.of(), again.notes(), where);
    assertEquals(named.ring(), again.ring(), where);
    assertEquals(named.ring().generators().toString(), again.ring().generators().toString(), where);
    assertEquals(named.names(), again.names(), where);
    named.names().forEach(name -> assertEquals(meaning(named, name), meaning(again, name), where));
    assertEquals(plain, again.readAs().orElseThrow(), where);
  }

  /** A name of the hull may be no element of the ring. */
  private static String meaning(NamedRing named, String name) {
    try {
      return named.element(name).toString();
    } catch (InvalidInputException e) {
      return "outside";
    }
  }

  /** Returns the message, which must name the cause. */
  static String assertRefused(Executable call, String cause) {
    String message = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
    return message;
  }
}
