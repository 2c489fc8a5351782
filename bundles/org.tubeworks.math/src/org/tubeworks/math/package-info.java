/** Matrices and zonotopes. Public API. */
package org.tubeworks.math;
