/* The names and meanings of the AC parameters. */
#include "model/limits.h"

/* clang-format off */
#define TIME(BUS, NAME, SIDE, TEXT) {(NAME), (TEXT), SED_BUS_##BUS, SED_SIDE_##SIDE, SED_UNIT_NS}
/* clang-format on */

static const struct sed_symbol_info symbols[SED_SYMBOL_COUNT] = {
    [SED_T_AW8] = TIME(8080, "tAW8", HOST, "address setup"),
    [SED_T_AH8] = TIME(8080, "tAH8", HOST, "address hold"),
    [SED_T_CYC8] = TIME(8080, "tCYC8", HOST, "cycle time"),
    [SED_T_CCLW] = TIME(8080, "tCCLW", HOST, "write strobe width"),
    [SED_T_CCLR] = TIME(8080, "tCCLR", HOST, "read strobe width"),
    [SED_T_CC] = TIME(8080, "tCC", HOST, "strobe width"),
    [SED_T_CCHW] = TIME(8080, "tCCHW", HOST, "gap after a write"),
    [SED_T_CCHR] = TIME(8080, "tCCHR", HOST, "gap after a read"),
    [SED_T_DS8] = TIME(8080, "tDS8", HOST, "data setup"),
    [SED_T_DH8] = TIME(8080, "tDH8", HOST, "data hold"),
    [SED_T_ACC8] = TIME(8080, "tACC8", CHIP, "read access"),
    [SED_T_OH8] = TIME(8080, "tOH8", CHIP, "bus release"),

    [SED_T_AW6] = TIME(6800, "tAW6", HOST, "address setup"),
    [SED_T_AH6] = TIME(6800, "tAH6", HOST, "address hold"),
    [SED_T_CYC6] = TIME(6800, "tCYC6", HOST, "cycle time"),
    [SED_T_EWHW] = TIME(6800, "tEWHW", HOST, "E high, write"),
    [SED_T_EWHR] = TIME(6800, "tEWHR", HOST, "E high, read"),
    [SED_T_EWLW] = TIME(6800, "tEWLW", HOST, "E low after a write"),
    [SED_T_EWLR] = TIME(6800, "tEWLR", HOST, "E low after a read"),
    [SED_T_DS6] = TIME(6800, "tDS6", HOST, "data setup"),
    [SED_T_DH6] = TIME(6800, "tDH6", HOST, "data hold"),
    [SED_T_ACC6] = TIME(6800, "tACC6", CHIP, "read access"),
    [SED_T_OH6] = TIME(6800, "tOH6", CHIP, "bus release"),

    [SED_T_SCYC] = TIME(SERIAL, "tSCYC", HOST, "SCL period"),
    [SED_T_SHW] = TIME(SERIAL, "tSHW", HOST, "SCL high"),
    [SED_T_SLW] = TIME(SERIAL, "tSLW", HOST, "SCL low"),
    [SED_T_SAS] = TIME(SERIAL, "tSAS", HOST, "A0 setup"),
    [SED_T_SAH] = TIME(SERIAL, "tSAH", HOST, "A0 hold"),
    [SED_T_SDS] = TIME(SERIAL, "tSDS", HOST, "SI setup"),
    [SED_T_SDH] = TIME(SERIAL, "tSDH", HOST, "SI hold"),
    [SED_T_CSS] = TIME(SERIAL, "tCSS", HOST, "chip select setup"),
    [SED_T_CSH] = TIME(SERIAL, "tCSH", HOST, "chip select hold"),

    [SED_T_RC] = TIME(8080, "tRC", HOST, "read cycle"),
    [SED_T_WC] = TIME(8080, "tWC", HOST, "write cycle"),
    [SED_T_W] = TIME(8080, "tW", HOST, "data write strobe width"),
    [SED_T_AS] = TIME(8080, "tAS", HOST, "address strobe width"),
    [SED_T_AW] = TIME(8080, "tAW", HOST, "address setup"),
    [SED_T_WR] = TIME(8080, "tWR", HOST, "write recovery"),
    [SED_T_AH] = TIME(8080, "tAH", HOST, "address strobe hold"),
    [SED_T_PS] = TIME(8080, "tPS", HOST, "pause within an access"),
    [SED_T_DS] = TIME(8080, "tDS", HOST, "data setup"),
    [SED_T_DH] = TIME(8080, "tDH", HOST, "data hold"),
    [SED_T_A1] = TIME(8080, "tA1", CHIP, "access from the address"),
    [SED_T_A0] = TIME(8080, "tA0", CHIP, "access from /RD"),
    [SED_T_RX] = TIME(8080, "tRX", CHIP, "/RD to bus driven"),
    [SED_T_OD] = TIME(8080, "tOD", CHIP, "bus release"),
    [SED_T_OHA] = TIME(8080, "tOHA", CHIP, "hold from the address"),
    [SED_T_ODW] = TIME(8080, "tODW", NOT_CHECKED, "bus release for a write"),

    [SED_T_RW] = TIME(NONE, "tRW", HOST, "reset pulse width"),
    [SED_T_R] = TIME(NONE, "tR", HOST, "wait after reset"),

    [SED_T_DFR] = TIME(NONE, "tDFR", CHIP, "FR output delay"),
    [SED_T_DSNC] = TIME(NONE, "tDSNC", CHIP, "SYNC output delay"),
    [SED_T_DFR_IN] = TIME(NONE, "tDFR", CLOCK, "FR input delay"),
    [SED_T_WLCL] = TIME(NONE, "tWLCL", CLOCK, "display clock low"),
    [SED_T_WHCL] = TIME(NONE, "tWHCL", CLOCK, "display clock high"),
    [SED_F_CL] = {"fCL", "display clock rate", SED_BUS_NONE, SED_SIDE_CLOCK, SED_UNIT_HZ},
    [SED_CL_DUTY] = {"duty", "display clock duty", SED_BUS_NONE, SED_SIDE_CLOCK, SED_UNIT_PERCENT},

    [SED_T_RISE] = TIME(NONE, "tr", NOT_CHECKED, "input rise time"),
    [SED_T_FALL] = TIME(NONE, "tf", NOT_CHECKED, "input fall time"),
    [SED_T_RISE_CL] = TIME(NONE, "trCL", NOT_CHECKED, "display clock rise time"),
    [SED_T_FALL_CL] = TIME(NONE, "tfCL", NOT_CHECKED, "display clock fall time"),
};

const struct sed_symbol_info *sed_symbol_info(enum sed_symbol symbol)
{
    return &symbols[symbol];
}
