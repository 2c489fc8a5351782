/** Linear and convex quadratic programs, and the service that solves them. Public API. */
package org.tubeworks.solver;
