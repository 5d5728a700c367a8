import { runLane } from './lane';
import { serve } from '../serve';

serve(runLane);
