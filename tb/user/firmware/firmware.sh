#!/bin/bash
# sedlcd-avr, with a parallel driver that reads, and with the hardware SPI.
source tb/support/checks.sh

avr=$BUILD/sedlcd-avr
firmware=$BUILD/tb/firmware
report=$SCRATCH/report.json

# draw WIDTH HEIGHT CONDITION: a golden picture, lit where awk finds the condition true of x and y.
draw() {
    awk "BEGIN { print \"P1\", $1, $2
        for (y = 0; y < $2; y++) for (x = 0; x < $1; x++) print (($3) ? 1 : 0) }" >"$SCRATCH/golden.pbm"
}

# worst SYMBOL NANOSECONDS
worst() {
    json "$report" ".timing[] | select(.symbol == \"$1\") | .worst_ns == $2"
}

found() {
    json "$report" "any(.findings[]; .id == \"$1\")"
}

common=(--mcu-clock 16MHz --json "$report" --expect "$SCRATCH/golden.pbm")

# ---- The parallel bus ----

parallel=("${common[@]}" --part sed1520 --strict --pin a0=PB0 --pin rw=PB1 --pin e=PB2 --pin res=PB3
    --pin d=PD --pin d0=PC0 --pin d1=PC1)

# The right half lit, then a triangle wave and row 4 inverted.
draw 61 16 '((x > 30) + ((x - y) % 30 == 0 || (x + y) % 30 == 0) + (y == 4)) % 2'
for engine in both model; do
    exits 0 "$avr" "$firmware/in-time.elf" "${parallel[@]}" --engine "$engine"
    says 'went to sleep with interrupts off'
done
exits 1 "$avr" "$firmware/cut.elf" "${parallel[@]}"
worst tEWHW 62.5

# tACC6 is 90 ns, and 50 ns on a typical chip. The input synchroniser takes half a cycle of each
# wait. A status that is read wrong looks busy, so the driver gets no further.
for wait in no-wait:before one-wait:into; do
    exits 1 "$avr" "$firmware/${wait%:*}.elf" "${parallel[@]}" --until 1ms
    says "D was sampled 31.25 ns ${wait#*:} a read"
    json "$report" '.accesses.commands == 0'
done
exits 0 "$avr" "$firmware/two-waits.elf" "${parallel[@]}" --waive tCYC6
exits 0 "$avr" "$firmware/two-waits.elf" "${parallel[@]}" --waive tCYC6,short-read --mcu-clock 20MHz
says 'D was sampled 75 ns into a read'

# LDS reads in its second cycle, and so stands for one wait.
exits 0 "$avr" "$firmware/loaded.elf" "${parallel[@]}" --waive tCYC6,short-read --mcu-clock 20MHz
says 'D was sampled 75 ns into a read'

exits 1 "$avr" "$firmware/in-time.elf" "${parallel[@]}" --pad-delay release=3us
says 'The host drove D .* after a read'
exits 1 "$avr" "$firmware/stuck.elf" "${parallel[@]}"
says 'fights the chip for D, on the lines 40'

# ---- The hardware SPI ----

serial=("${common[@]}" --part sed1565 --pin res_n=PD0 --pin a0=PD1 --pin cs1_n=PD2)
draw 132 65 'x == 0 && y == 2'
for wiring in atmega328p:5:3 atmega2560:1:2 atmega32u4:1:2 atmega1284p:7:5; do
    IFS=: read -r mcu sck mosi <<<"$wiring"
    exits 0 "$avr" "$firmware/$mcu.elf" "${serial[@]}" --pin "scl=PB$sck" --pin "si=PB$mosi" --json -
    json "$OUT" '.accesses == {commands: 1, data: 1, reads: 0}'
done

# spi STATUS SPCR SPSR TWIST [OPTION...]: runs spi.c with those bytes in its EEPROM.
spi() {
    printf '%b' "\\x$2\\x$3\\x$4" >"$SCRATCH/eeprom"
    avr-objcopy --update-section .eeprom="$SCRATCH/eeprom" "$firmware/atmega328p.elf" "$SCRATCH/spi.elf"
    exits "$1" "$avr" "$SCRATCH/spi.elf" "${serial[@]}" --pin scl=PB5 --pin si=PB3 "${@:5}"
}

for rate in 0C:00:250 0D:00:1000 0E:00:4000 0F:00:8000 0D:01:500 0E:01:2000 0F:01:4000; do
    IFS=: read -r control double period <<<"$rate"
    spi 0 "$control" "$double" 00 --engine model
    worst tSCYC "$period"
    worst tSDS $((period / 2))
done
spi 1 0C 01 00
worst tSCYC 125

# The chip samples on the rising edge: modes 0 and 3 work, and in 1 and 2 the data moves with it.
spi 0 00 00 00
for control in 04 08; do
    spi 1 "$control" 00 00
    worst tSDH 0
done
spi 1 2C 00 00 --log "$SCRATCH/log"
check "DORD sends AF as F5" grep -q F5 "$SCRATCH/log"

# SPIF comes with the last edge of SCK, and the firmware then takes 4 to 12 cycles to raise /CS.
spi 0 0F 00 00
json "$report" '.timing[] | select(.symbol == "tCSH") | .worst_ns >= 250 and .worst_ns <= 750'
spi 0 0D 00 01
spi 0 0D 00 02
spi 0 0D 00 07
says 'set CLKPR, which is not simulated'

# A write of SPDR leaves an unread SPIF set, so the wait ends at once and /CS cuts the byte.
spi 1 0D 00 08
json "$report" '.accesses.commands == 0'

spi 0 0C 00 09 --engine model
json "$report" '.simulated_ns > 5e9 and .simulated_ns < 5.1e9'

for twist in 03 04 05; do
    spi 1 0C 00 "$twist"
    says '^sedlcd-avr: The processor crashed'
    found cpu-crash
    check "the crash has one time" grep -qF "cpu-crash, at $(sed -n 's/.*crashed at \([^,]*\),.*/\1/p' "$ERR")" "$OUT"
    json "$report" '.accesses.data == 1 and all(.findings[]; .id != "picture-mismatch")'
done

draw 132 65 'x == 0 && y == 3'
spi 0 0C 00 06

# ---- The manual's example, which never halts ----

sketch=("$firmware/sketch.elf" --mcu atmega328p --mcu-clock 16MHz --module dogm128 --strict
    --pin a0=PB1 --pin cs1_n=PB2 --pin res_n=PB0 --pin scl=PB5 --pin si=PB3)
draw 128 64 '(x + 2) % 4 == y % 4'
exits 0 "$avr" "${sketch[@]}" --until 90ms --expect "$SCRATCH/golden.pbm"
exits 0 "$avr" "${sketch[@]}" --mcu-clock 100kHz --engine model --waive unwritten-pixels
says 'stopped after 5 s'
exits 0 tb/support/doc-shows-file docs/firmware.md tb/examples/sketch.c

exits 1 "$avr" "${sketch[@]}" --mcu atmega2560 --until 1ms
says 'linked for the atmega328p, and runs on the atmega2560'

# refused PATTERN ARGUMENTS...
refused() {
    exits 2 "$avr" "${@:2}"
    says "$1"
}

head -c 200 "$firmware/sketch.elf" >"$SCRATCH/short.elf"
refused 'no firmware'
refused 'missing.elf: No such file' "$SCRATCH/missing.elf" "${sketch[@]:1}"
refused 'not a linked AVR program' "$avr" "${sketch[@]:1}"
refused 'short.elf' "$SCRATCH/short.elf" "${sketch[@]:1}"
refused 'no processor .*atmega32u4' "${sketch[@]}" --mcu z80
refused 'not from 1 kHz' "${sketch[@]}" --mcu-clock 16
refused PA0 "${sketch[@]}" --pin a0=PA0
refused '--pin' "$firmware/sketch.elf" --part sed1565
refused 'would overwrite it' "${sketch[@]}" --png "$firmware/sketch.elf"
exits 0 "$avr" --help
exits 2 "$BUILD/sedlcd" run "$firmware/sketch.elf" --mcu atmega328p
says 'run AVR firmware with sedlcd-avr'
cp tb/samples/sed1565.{lcd,pbm} "$SCRATCH"
mv "$SCRATCH/sed1565.lcd" "$SCRATCH/script.elf"
exits 0 "$BUILD/sedlcd" run "$SCRATCH/script.elf" --part sed1565
