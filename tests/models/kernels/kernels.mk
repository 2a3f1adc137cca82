# No vector leaves this file, so it does not matter how one wider than the registers is passed.
$(BUILD)/obj/tests/models/kernels/test_sixteen_lanes.o: WARNINGS += -Wno-psabi
