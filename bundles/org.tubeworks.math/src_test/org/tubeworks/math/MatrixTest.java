package org.tubeworks.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.math.vectors.Vectors;

class MatrixTest {
  @ParameterizedTest
  @CsvSource({"3, 4, 5", "24, 1, 24", "30, 41, 25", "23, 30, 50"})
  void aProductOfAnySizeHasTheEntriesOfItsDefinition(int rows, int inner, int columns) {
    Random random = new Random(rows);
    Matrix left = Matrix.of(rows, inner, (i, j) -> random.nextInt(-9, 10));
    Matrix right = Matrix.of(inner, columns, (i, j) -> random.nextInt(-9, 10));
    Matrix expected = Matrix.of(rows, columns, (i, j) -> Vectors.dot(left.row(i), right.column(j)));
    assertEquals(0, left.times(right).minus(expected).maxAbs());
  }
}
