package org.tubeworks.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0,5,0",
    "-0.0,5,0",
    "12.345678,5,12.346",
    "0.30000000000000004,12,0.3",
    "120000,3,120000",
    "2296912.9,6,2.29691e6",
    "1000000,12,1e6",
    "1000001,12,1000001",
    "-0.0000125,3,-1.25e-5",
    "Infinity,3,∞"
  })
  void readsAsPeopleWrite(double value, int digits, String text) {
    assertEquals(text, Figures.of(value, digits));
  }
}
