package org.tubeworks.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** The part of highs_c_api.h that Tubeworks uses, without the prefix Highs_. */
public interface HighsApi extends Library {
  int ERROR = -1;
  int MINIMIZE = 1;
  int ROW_WISE = 2;
  int TRIANGULAR = 1;
  int SIMPLEX_INTERRUPT = 1;

  // Values of the model's status.
  int EMPTY = 6;
  int OPTIMAL = 7;
  int INFEASIBLE = 8;
  int UNBOUNDED = 10;
  int TIME_LIMIT = 13;
  int INTERRUPTED = 17;

  /** HighsCCallbackType. The input structure begins with the int user_interrupt. */
  interface Poll extends Callback {
    void invoke(int type, Pointer message, Pointer output, Pointer input, Pointer user);
  }

  Pointer create();

  void destroy(Pointer highs);

  int getSizeofHighsInt(Pointer highs);

  int setBoolOptionValue(Pointer highs, String option, int value);

  int setIntOptionValue(Pointer highs, String option, int value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int setStringOptionValue(Pointer highs, String option, String value);

  int setCallback(Pointer highs, Poll callback, Pointer user);

  int startCallback(Pointer highs, int type);

  int stopCallback(Pointer highs, int type);

  int zeroAllClocks(Pointer highs);

  int passModel(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int hessianEntries,
      int format,
      int hessianFormat,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int[] hessianStart,
      int[] hessianIndex,
      double[] hessianValue,
      int[] integrality);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getIntInfoValue(Pointer highs, String info, int[] value);

  int getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] rowValues, double[] rowDuals);
}
