// The C face of a Verilated design, whose top class is always called Vtop.
#include "shim.h"

#include <stdexcept>
#include <string>

#include "Vtop.h"
#include "verilated_syms.h"

struct rtl_instance {
    struct single_threaded : VerilatedContext {
        single_threaded()
        {
            threads(1);
        }
    } context;
    Vtop top{&context};
    std::string stopped;
};

// Verilator's own versions of these would end the whole process.
void vl_fatal(const char *file, int line, const char *, const char *message)
{
    const std::string place = file && *file ? file + (":" + std::to_string(line)) + ": " : "";
    throw std::runtime_error(place + message);
}

void vl_stop(const char *file, int line, const char *scope)
{
    vl_fatal(file, line, scope, "an assertion failed, or $stop was called");
}

void vl_finish(const char *file, int line, const char *scope)
{
    vl_fatal(file, line, scope, "$finish was called");
}

static rtl_instance *create()
{
    try {
        return new rtl_instance;
    } catch (const std::exception &) {
        return nullptr;
    }
}

static void destroy(rtl_instance *instance)
{
    Verilated::threadContextp(&instance->context);
    delete instance;
}

static const char *eval(rtl_instance *instance)
{
    try {
        instance->top.eval();
        return nullptr;
    } catch (const std::exception &error) {
        instance->stopped = error.what();
        return instance->stopped.c_str();
    }
}

static bool find(rtl_instance *instance, const char *scope, const char *name, rtl_signal *signal)
{
    const std::string path = std::string("TOP.") + (*scope ? scope : "TOP");
    const VerilatedScope *found = instance->context.scopeFind(path.c_str());
    const VerilatedVar *var = found ? found->varFind(name) : nullptr;
    if (var == nullptr || var->udims() > 1)
        return false;
    signal->value = var->datap();
    signal->width = static_cast<unsigned>(var->packed().elements());
    signal->count = var->udims() ? static_cast<unsigned>(var->elements(1)) : 0;
    signal->input = var->vldir() == VLVD_IN;
    signal->output = var->vldir() == VLVD_OUT;
    return true;
}

extern "C" __attribute__((visibility("default")))
const rtl_shim lyra2sim_shim = {create, destroy, eval, find};
