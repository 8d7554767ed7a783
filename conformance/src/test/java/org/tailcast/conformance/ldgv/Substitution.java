package org.tailcast.conformance.ldgv;

import java.util.Map;
import java.util.TreeMap;

/** Replaces a variable in a type by a term or a type. A {@code case} on a label is its branch. */
record Substitution(String name, Term index, Type type) {
  static Substitution of(String name, Term index) {
    return new Substitution(name, index, null);
  }

  static Substitution of(String name, Type type) {
    return new Substitution(name, null, type);
  }

  /** Makes dynamic every part that looks at the variable. */
  static Substitution erasing(String name) {
    return new Substitution(name, null, null);
  }

  /** An equal type whose headers have casts, and hence blame labels, of their own. */
  static Type copy(Type type) {
    return erasing("").in(type);
  }

  static boolean mentions(Type type, String name) {
    return !erasing(name).in(type).equals(type);
  }

  Type in(Type subject) {
    if (subject instanceof Type.Dependent whole) {
      Type second = whole.binder().equals(name) ? whole.second() : in(whole.second());
      return new Type.Dependent(whole.isPair(), whole.binder(), in(whole.first()), second);
    } else if (subject instanceof Type.Case choice) {
      Term header = in(choice.header());
      if (header instanceof Term.Literal label) {
        return in(choice.branches().get(label.text()));
      }
      Map<String, Type> branches = new TreeMap<>(choice.branches());
      branches.replaceAll((label, branch) -> in(branch));
      return header == null ? Type.DYNAMIC : new Type.Case(header, branches);
    } else if (subject instanceof Type.NatRec natrec) {
      Term number = in(natrec.index());
      Type successor = natrec.previous().equals(name) ? natrec.successor() : in(natrec.successor());
      return number == null
          ? Type.DYNAMIC
          : new Type.NatRec(number, in(natrec.zero()), natrec.previous(), successor);
    }
    return subject.equals(new Type.Variable(name)) ? type : subject;
  }

  private Term in(Term header) {
    if (header instanceof Term.Cast cast) {
      Term operand = in(cast.operand());
      return operand == null
          ? null
          : new Term.Cast(operand, cast.source(), cast.target(), cast.isWritten());
    }
    return header.equals(new Term.Variable(name)) ? index : header;
  }
}
