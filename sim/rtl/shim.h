/* What a Verilated design offers as a shared object. shim.cpp is built into each one. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* A value lies in memory as a probe's does. */
typedef struct {
    void *value;
    unsigned width;
    unsigned count; /* of an array's values; 0 for a plain signal */
    bool input, output;
} rtl_signal;

typedef struct rtl_instance rtl_instance;

typedef struct {
    rtl_instance *(*create)(void);
    void (*destroy)(rtl_instance *instance);
    /* Settles the design. Returns NULL, or the message with which it stopped for good. */
    const char *(*eval)(rtl_instance *instance);
    /* Only signals marked public can be found. The top module's ports are in scope "". */
    bool (*find)(rtl_instance *instance, const char *scope, const char *name, rtl_signal *signal);
} rtl_shim;

#define RTL_SHIM_SYMBOL "lyra2sim_shim"
