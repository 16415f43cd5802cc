import { start } from '../ui/start';

void start([{ index: true, element: null }]);
