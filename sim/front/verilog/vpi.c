/* The VPI module for Icarus Verilog: $sedlcd_attach(MODULE, OPTIONS, CHIPS, sensed, valid,
 * invalid). */
#include "sim/front/verilog/instance.h"

#include <stdlib.h>
#include <string.h>
#include <vpi_user.h>

enum argument { MODULE, OPTIONS, CHIPS, SENSED, VALID, INVALID, ARGUMENT_COUNT };

struct bridge {
    void *instance;
    vpiHandle sensed;
    vpiHandle valid;
    vpiHandle invalid;
    int driven;     /* the answer that is on D */
    long long wake; /* the latest that was scheduled */
};

static long long now(void)
{
    s_vpi_time time = {.type = vpiSimTime};
    vpi_get_time(NULL, &time);
    return (long long)time.high << 32 | time.low;
}

static void call_back(PLI_INT32 reason, PLI_INT32 (*routine)(p_cb_data), struct bridge *bridge)
{
    s_vpi_time time = {.type = reason == cbAtStartOfSimTime ? vpiSimTime : vpiSuppressTime};
    s_vpi_value value = {.format = vpiSuppressVal};
    s_cb_data callback = {.reason = reason, .cb_rtn = routine, .time = &time, .value = &value};
    if (bridge != NULL) {
        time.high = (PLI_UINT32)(bridge->wake >> 32);
        time.low = (PLI_UINT32)bridge->wake;
        callback.obj = reason == cbValueChange ? bridge->sensed : NULL;
        callback.user_data = (PLI_BYTE8 *)bridge;
    }
    vpi_free_object(vpi_register_cb(&callback));
}

static void put(vpiHandle reg, s_vpi_vecval bits)
{
    s_vpi_value value = {.format = vpiVectorVal, .value.vector = &bits};
    vpi_put_value(reg, &value, NULL, vpiNoDelay);
}

static void drive(struct bridge *bridge, int answer)
{
    if (answer == bridge->driven) {
        return;
    }
    bridge->driven = answer;
    int lines = answer >> ANSWER_DRIVEN_SHIFT & 0xFF;
    int unknown = (answer & ANSWER_INVALID) != 0 ? lines : 0;
    int known = lines & ~unknown;
    put(bridge->invalid, (s_vpi_vecval){.aval = unknown, .bval = 0xFF});
    put(bridge->valid, (s_vpi_vecval){.aval = answer & known, .bval = known ^ 0xFF});
}

static PLI_INT32 on_wake(p_cb_data callback);

static void sense(struct bridge *bridge)
{
    s_vpi_value value = {.format = vpiVectorVal};
    vpi_get_value(bridge->sensed, &value);
    long long levels = 0;
    long long unknown = 0;
    for (int word = 0; 32 * word < vpi_get(vpiSize, bridge->sensed); word++) {
        levels |= (long long)(PLI_UINT32)value.value.vector[word].aval << 32 * word;
        unknown |= (long long)(PLI_UINT32)value.value.vector[word].bval << 32 * word;
    }
    long long wake = sedlcd_verilog_sense(bridge->instance, now(), levels, unknown);

    /* At the start of its step, D changes before any process samples it. */
    if (wake != 0 && wake != bridge->wake) {
        bridge->wake = wake;
        call_back(cbAtStartOfSimTime, on_wake, bridge);
    }
}

static PLI_INT32 on_wake(p_cb_data callback)
{
    struct bridge *bridge = (void *)callback->user_data;
    drive(bridge, sedlcd_verilog_answer(bridge->instance, now()));
    sense(bridge);
    return 0;
}

static PLI_INT32 on_change(p_cb_data callback)
{
    sense((void *)callback->user_data);
    return 0;
}

static PLI_INT32 on_end(p_cb_data callback)
{
    struct bridge *bridge = (void *)callback->user_data;
    sedlcd_verilog_finish(bridge->instance, now());
    free(bridge);
    return 0;
}

static s_vpi_value value_of(vpiHandle object, PLI_INT32 format)
{
    s_vpi_value value = {.format = format};
    vpi_get_value(object, &value);
    return value;
}

/* The bytes of a vector, highest first and without its zeros. The caller frees it. */
static char *text_of(vpiHandle object)
{
    size_t size = (size_t)vpi_get(vpiSize, object) / 8;
    char *text = calloc(size + 1, 1);
    const s_vpi_vecval *words = value_of(object, vpiVectorVal).value.vector;
    for (char *end = text; text != NULL && size-- > 0;) {
        *end = (char)((PLI_UINT32)words[size / 4].aval >> size % 4 * 8);
        end += *end != '\0';
    }
    return text;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): VPI sets the type */
static PLI_INT32 attach(PLI_BYTE8 *unused)
{
    (void)unused;
    vpiHandle call = vpi_handle(vpiSysTfCall, NULL);
    vpiHandle scope = vpi_handle(vpiScope, call);

    /* Icarus makes a top level of each module that nothing instantiates. */
    if (vpi_handle(vpiScope, vpi_handle(vpiScope, scope)) == NULL) {
        return 0;
    }
    vpiHandle arguments[ARGUMENT_COUNT];
    vpiHandle list = vpi_iterate(vpiArgument, call);
    for (int i = 0; i < ARGUMENT_COUNT; i++) {
        arguments[i] = vpi_scan(list);
    }
    vpi_free_object(list);

    /* Each string lasts only until the next is fetched. */
    char *module = strdup(value_of(arguments[MODULE], vpiStringVal).value.str);
    char *options = text_of(arguments[OPTIONS]);
    int chips = value_of(arguments[CHIPS], vpiIntVal).value.integer;
    struct bridge *bridge = malloc(sizeof *bridge);
    if (module == NULL || options == NULL || bridge == NULL) {
        abort();
    }
    *bridge = (struct bridge){
        .instance = sedlcd_verilog_open(vpi_get_str(vpiFullName, scope), module, options, chips,
                                        vpi_get(vpiTimePrecision, NULL), 1),
        .sensed = arguments[SENSED],
        .valid = arguments[VALID],
        .invalid = arguments[INVALID],
    };
    free(module);
    free(options);
    call_back(cbValueChange, on_change, bridge);
    call_back(cbEndOfSimulation, on_end, bridge);
    sense(bridge);
    return 0;
}

static void register_task(void)
{
    s_vpi_systf_data task = {.type = vpiSysTask, .tfname = "$sedlcd_attach", .calltf = attach};
    vpi_register_systf(&task);
}

void (*vlog_startup_routines[])(void) = {register_task, NULL};
