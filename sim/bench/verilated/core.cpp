#include "sim/bench/verilated/variant.h"

#include <verilated_syms.h>

#include <cstring>
#include <map>
#include <string>
#include <vector>

namespace sedlcd_verilated
{
namespace
{

const Variant *variants = nullptr;

const Variant *find_variant(const char *part)
{
    const Variant *variant = variants;
    while (variant != nullptr && std::strcmp(variant->part, part) != 0) {
        variant = variant->next;
    }
    return variant;
}

// Verilator makes each new context the thread's own. A program with Verilated models of its own
// gets its context back when this goes out of scope.
class ContextGuard
{
public:
    ContextGuard() = default;
    ContextGuard(const ContextGuard &) = delete;
    ContextGuard &operator=(const ContextGuard &) = delete;
    ~ContextGuard()
    {
        Verilated::threadContextp(previous);
    }

private:
    VerilatedContext *previous = Verilated::threadContextp();
};

struct Instance {
    VerilatedContext context;
    OwnedTop top{nullptr, nullptr};
    std::map<std::string, const VerilatedVar *> named;
    std::vector<rtl_register> registers;
};

// "top.sim_top.u_chip.g_family.u_part.u_scan" becomes "u_scan.". Outside the part it is "".
std::string below_the_part(const std::string &scope)
{
    const std::string part = ".u_part.";
    const size_t start = scope.find(part);
    return start == std::string::npos ? "" : scope.substr(start + part.size()) + ".";
}

// Verilator 5.034 replaced packed() by entBits(). The compiler takes the one that exists.
template <class Variable>
auto width_of(const Variable &variable) -> decltype(variable.entBits())
{
    return variable.entBits();
}

template <class Variable>
auto width_of(const Variable &variable) -> decltype(variable.packed().elements())
{
    return variable.packed().elements();
}

void list_registers(Instance &instance)
{
    for (const auto &[scope_name, scope] : *instance.context.scopeNameMap()) {
        if (scope->varsp() == nullptr) {
            continue;
        }
        for (const auto &[name, variable] : *scope->varsp()) {
            if (variable.udims() == 0 && !variable.isPublicRW()) {
                instance.named[below_the_part(scope_name) + name] = &variable;
            }
        }
    }
    for (const auto &[name, variable] : instance.named) {
        auto width = static_cast<unsigned>(width_of(*variable));
        instance.registers.push_back({name.c_str(), width, variable->datap()});
    }
}

} // namespace

Variant::Variant(const char *part_name, Factory factory)
    : part(part_name), make(factory), next(variants)
{
    variants = this;
}

} // namespace sedlcd_verilated

using sedlcd_verilated::Instance;

bool core_exists(const char *part)
{
    return sedlcd_verilated::find_variant(part) != nullptr;
}

void core_open(core *core, const char *part, uint32_t pins)
{
    const sedlcd_verilated::ContextGuard guard;
    auto *instance = new Instance;
    instance->context.threads(1);
    instance->top = sedlcd_verilated::find_variant(part)->make(instance->context, *core, pins);
    core->instance = instance;
}

void core_close(core *core)
{
    const sedlcd_verilated::ContextGuard guard;
    auto *instance = static_cast<Instance *>(core->instance);
    Verilated::threadContextp(&instance->context);
    delete instance;
}

const rtl_register *core_registers(core *core, size_t *count)
{
    auto *instance = static_cast<Instance *>(core->instance);
    if (instance->registers.empty()) {
        sedlcd_verilated::list_registers(*instance);
    }
    *count = instance->registers.size();
    return instance->registers.data();
}
