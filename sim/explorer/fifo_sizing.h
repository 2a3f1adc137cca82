/* Finds FIFO depths by simulation. */
#pragma once

#include "sim/explorer/steady_state.h"

/* Deepens the design's FIFOs until it reaches `mhash`, then halves each as long as it still does,
 * but not below what it was. Those with a bit in `pinned` are left alone. If no depths reach that
 * rate, `*reached` is false, and it settles for the rate that deep FIFOs give. */
bool deepen_fifos_for(design *d, double mhash, unsigned pinned, bool *reached, failure *why);
