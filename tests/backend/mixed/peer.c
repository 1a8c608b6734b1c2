/* Each function hands its arguments to Ada and changes what comes back, so a value in a wrong place shows. */
typedef struct { float x, y, z; } vector;
typedef struct { double re, im; } complex;
typedef struct { long long ticks; int unit; } stamp;
typedef struct { short low, high; } halves;
typedef struct { int items[5]; } row;

vector ada_scale(int, vector, float);
complex ada_conjugate(float, complex);
stamp ada_later(int, stamp, long long);
halves ada_swap(halves);
int ada_sum(int, int, row, signed char);

vector c_scale(vector v, float by) { v = ada_scale(1, v, by); v.z += 1; return v; }
complex c_conjugate(complex c) { c = ada_conjugate(2, c); c.re *= 2; return c; }
stamp c_later(int pad, stamp s) { s = ada_later(pad, s, 1LL << 40); s.ticks /= s.unit; return s; }
halves c_swap(halves h) { h = ada_swap(h); h.low++; return h; }
int c_sum(row r, int (*then)(int)) { return then(ada_sum(100, 200, r, -3)); }
int c_counter = 41;
