import { serve } from './serve';
import { TASKS, type Task } from './tasks';

serve(({ name, args }: Task) => (TASKS[name] as (...args: unknown[]) => unknown)(...args));
