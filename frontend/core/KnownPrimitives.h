// The primitives that the compiler itself looks for or introduces.
#pragma once

#include "frontend/core/PrimitiveTable.h"

namespace lispc {

struct KnownPrimitives {
  const Primitive &isFalse = primitiveNamed("not");
  const Primitive &isFixnum = primitiveNamed("%fixnum?");
  const Primitive &isFlonum = primitiveNamed("%flonum?");
  const Primitive &isPair = primitiveNamed("pair?");
  const Primitive &isNull = primitiveNamed("null?");
  const Primitive &isProcedure = primitiveNamed("procedure?");
  const Primitive &isEq = primitiveNamed("eq?");
  const Primitive &isEqv = primitiveNamed("eqv?");
  const Primitive &isEqual = primitiveNamed("equal?");

  const Primitive &cons = primitiveNamed("cons");
  const Primitive &car = primitiveNamed("car");
  const Primitive &cdr = primitiveNamed("cdr");
  const Primitive &setCar = primitiveNamed("set-car!");
  const Primitive &setCdr = primitiveNamed("set-cdr!");
  const Primitive &list = primitiveNamed("list");
  const Primitive &listLength = primitiveNamed("%list-length");
  const Primitive &box = primitiveNamed("%box");
  const Primitive &unbox = primitiveNamed("%unbox");
  const Primitive &setBox = primitiveNamed("%set-box!");
  const Primitive &vector = primitiveNamed("vector");
  const Primitive &makeVector = primitiveNamed("%make-vector");
  const Primitive &vectorRef = primitiveNamed("vector-ref");
  const Primitive &vectorSet = primitiveNamed("vector-set!");
  const Primitive &makeRecord = primitiveNamed("%make-record");
  const Primitive &isRecordOf = primitiveNamed("%record-of?");
  const Primitive &recordRef = primitiveNamed("%record-ref");
  const Primitive &recordSet = primitiveNamed("%record-set!");

  const Primitive &add = primitiveNamed("%add");
  const Primitive &subtract = primitiveNamed("%subtract");
  const Primitive &multiply = primitiveNamed("%multiply");
  const Primitive &divide = primitiveNamed("%divide");
  const Primitive &negate = primitiveNamed("%negate");
  const Primitive &quotient = primitiveNamed("quotient");
  const Primitive &remainder = primitiveNamed("remainder");
  const Primitive &modulo = primitiveNamed("modulo");
  const Primitive &power = primitiveNamed("%expt");
  const Primitive &isGreater = primitiveNamed("%>");
  const Primitive &bitwiseAnd = primitiveNamed("%bitwise-and");
  const Primitive &bitwiseOr = primitiveNamed("%bitwise-or");
  const Primitive &bitwiseXor = primitiveNamed("%bitwise-xor");
  const Primitive &shift = primitiveNamed("arithmetic-shift");
  const Primitive &realPart = primitiveNamed("real-part");
  const Primitive &imaginaryPart = primitiveNamed("imag-part");
  const Primitive &makeRectangular = primitiveNamed("make-rectangular");
  const Primitive &toFlonum = primitiveNamed("%to-flonum");
  const Primitive &flonumToInteger = primitiveNamed("%flonum->integer");
  const Primitive &subtractFixnums = primitiveNamed("%fx-");

  const Primitive &apply = primitiveNamed("%apply");
  const Primitive &values = primitiveNamed("values");
  const Primitive &applyValues = primitiveNamed("%apply-values");
  const Primitive &callWithContinuation = primitiveNamed("%call/cc");
  const Primitive &callWithEscape = primitiveNamed("%call/ec");
  const Primitive &resume = primitiveNamed("%resume");
  const Primitive &continuationWinds = primitiveNamed("%continuation-winds");
  const Primitive &winds = primitiveNamed("%winds");
  const Primitive &handlers = primitiveNamed("%handlers");
  const Primitive &setHandlers = primitiveNamed("%set-handlers!");
  const Primitive &stackOverflow = primitiveNamed("%stack-overflow");
  const Primitive &raiseWrongType = primitiveNamed("%raise-wrong-type");
  const Primitive &foreignAddress = primitiveNamed("%foreign-address");
  const Primitive &checkCallbacks = primitiveNamed("%check-callbacks");
  const Primitive &hasThreads = primitiveNamed("%has-threads?");
};

inline const KnownPrimitives &known() {
  static const KnownPrimitives primitives;
  return primitives;
}

} // namespace lispc
