// Commander loads node:child_process for a feature that huf does not use, which slows every start.
export {};
