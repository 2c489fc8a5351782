package org.tubeworks.control;

import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Expression;

/**
 * The condition that one zonotope lies in another, both around zero and with generators of variable
 * size. It holds if some Γ has inner diag(innerSizes) = outer Γ and |Γ| 1 ≤ outerSizes (Sadraddini
 * and Tedrake, 2019).
 *
 * @param name what the condition is for, to name variables and rows
 * @param inner the directions of the inner set
 * @param innerSizes a size of zero or more per inner direction
 * @param outer the directions of the outer set
 * @param outerSizes a size of zero or more per outer direction
 * @param compiled a T with inner = outer T, chosen offline; Γ = T diag(innerSizes) is one choice
 */
public record Containment(
    String name,
    Matrix inner,
    Expression[] innerSizes,
    Matrix outer,
    Expression[] outerSizes,
    Matrix compiled) {}
