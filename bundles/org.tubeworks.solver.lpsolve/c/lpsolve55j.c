/* The native half of lpsolve.LpSolve, for the methods that Tubeworks calls. Maven Central has only
 * the wrapper's classes. Upstream's own lpsolve55j library can take this one's place. */
#include <jni.h>
#include <lpsolve/lp_lib.h>
#include <stdint.h>

#define METHOD(type, name) JNIEXPORT type JNICALL Java_lpsolve_LpSolve_##name

static JavaVM *vm;
static jfieldID lp_field, listener_field, handle_field;
static jmethodID constructor, remove_lp, abort_method;

/* The object whose solve() runs on this thread, for the abort callback. */
static __thread jobject solving;

static lprec *model(JNIEnv *env, jobject self) {
  return (lprec *)(intptr_t)(*env)->GetLongField(env, self, lp_field);
}

static void require(JNIEnv *env, int succeeded, const char *message) {
  if (!succeeded && !(*env)->ExceptionCheck(env)) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, "lpsolve/LpSolveException"), message);
  }
}

static jdoubleArray to_java(JNIEnv *env, const REAL *values, int count) {
  jdoubleArray array = (*env)->NewDoubleArray(env, count);
  if (array) (*env)->SetDoubleArrayRegion(env, array, 0, count, values);
  return array;
}

METHOD(void, init)(JNIEnv *env, jclass type) {
  (*env)->GetJavaVM(env, &vm);
  lp_field = (*env)->GetFieldID(env, type, "lp", "J");
  listener_field = (*env)->GetFieldID(env, type, "abortListener", "Llpsolve/AbortListener;");
  handle_field = (*env)->GetFieldID(env, type, "abortUserhandle", "Ljava/lang/Object;");
  constructor = (*env)->GetMethodID(env, type, "<init>", "(J)V");
  remove_lp = (*env)->GetStaticMethodID(env, type, "removeLp", "(J)V");
  abort_method = (*env)->GetMethodID(env, (*env)->FindClass(env, "lpsolve/AbortListener"),
                                     "abortfunc", "(Llpsolve/LpSolve;Ljava/lang/Object;)Z");
}

METHOD(jobject, makeLp)(JNIEnv *env, jclass type, jint rows, jint columns) {
  lprec *lp = make_lp(rows, columns);
  require(env, lp != NULL, "make_lp failed");
  if (!lp) return NULL;
  jobject self = (*env)->NewObject(env, type, constructor, (jlong)(intptr_t)lp);
  if (!self) delete_lp(lp);
  return self;
}

METHOD(void, deleteLp)(JNIEnv *env, jobject self) {
  lprec *lp = model(env, self);
  if (!lp) return;
  (*env)->SetLongField(env, self, lp_field, 0);
  (*env)->CallStaticVoidMethod(env, (*env)->GetObjectClass(env, self), remove_lp,
                               (jlong)(intptr_t)lp);
  delete_lp(lp);
}

static int __WINAPI should_abort(lprec *lp, void *unused) {
  JNIEnv *env;
  (*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_8);
  if ((*env)->ExceptionCheck(env)) return TRUE;
  jobject listener = (*env)->GetObjectField(env, solving, listener_field);
  jobject handle = (*env)->GetObjectField(env, solving, handle_field);
  jboolean stop = (*env)->CallBooleanMethod(env, listener, abort_method, solving, handle);
  jboolean thrown = (*env)->ExceptionCheck(env);
  (*env)->DeleteLocalRef(env, listener);
  (*env)->DeleteLocalRef(env, handle);
  return stop || thrown;
}

METHOD(void, registerAbortfunc)(JNIEnv *env, jobject self) {
  put_abortfunc(model(env, self), should_abort, NULL);
}

METHOD(jint, solve)(JNIEnv *env, jobject self) {
  solving = self;
  return solve(model(env, self));
}

METHOD(void, setVerbose)(JNIEnv *env, jobject self, jint level) {
  set_verbose(model(env, self), level);
}

METHOD(void, setScaling)(JNIEnv *env, jobject self, jint mode) {
  set_scaling(model(env, self), mode);
}

METHOD(jboolean, setAddRowmode)(JNIEnv *env, jobject self, jboolean on) {
  return set_add_rowmode(model(env, self), on);
}

METHOD(void, setObjFn)(JNIEnv *env, jobject self, jdoubleArray costs) {
  jdouble *row = (*env)->GetDoubleArrayElements(env, costs, NULL);
  if (!row) return;
  int succeeded = set_obj_fn(model(env, self), row);
  (*env)->ReleaseDoubleArrayElements(env, costs, row, JNI_ABORT);
  require(env, succeeded, "set_obj_fn failed");
}

METHOD(void, addConstraintex)
(JNIEnv *env, jobject self, jint count, jdoubleArray values, jintArray columns, jint type,
 jdouble rhs) {
  jdouble *row = (*env)->GetDoubleArrayElements(env, values, NULL);
  jint *index = row ? (*env)->GetIntArrayElements(env, columns, NULL) : NULL;
  int succeeded = index && add_constraintex(model(env, self), count, row, index, type, rhs);
  if (row) (*env)->ReleaseDoubleArrayElements(env, values, row, JNI_ABORT);
  if (index) (*env)->ReleaseIntArrayElements(env, columns, index, JNI_ABORT);
  require(env, succeeded, "add_constraintex failed");
}

METHOD(void, setRhRange)(JNIEnv *env, jobject self, jint row, jdouble width) {
  require(env, set_rh_range(model(env, self), row, width), "set_rh_range failed");
}

METHOD(void, setBounds)(JNIEnv *env, jobject self, jint column, jdouble lower, jdouble upper) {
  require(env, set_bounds(model(env, self), column, lower, upper), "set_bounds failed");
}

METHOD(jlong, getTotalIter)(JNIEnv *env, jobject self) {
  return get_total_iter(model(env, self));
}

METHOD(jdoubleArray, getPtrVariables)(JNIEnv *env, jobject self) {
  lprec *lp = model(env, self);
  REAL *values;
  int succeeded = get_ptr_variables(lp, &values);
  require(env, succeeded, "get_ptr_variables failed");
  return succeeded ? to_java(env, values, get_Ncolumns(lp)) : NULL;
}

METHOD(jdoubleArray, getPtrDualSolution)(JNIEnv *env, jobject self) {
  lprec *lp = model(env, self);
  REAL *values;
  int succeeded = get_ptr_dual_solution(lp, &values);
  require(env, succeeded, "get_ptr_dual_solution failed");
  return succeeded ? to_java(env, values, 1 + get_Nrows(lp) + get_Ncolumns(lp)) : NULL;
}
