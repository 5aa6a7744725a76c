import { defineBackground } from 'wxt/utils/define-background';
import { startEngineOnRequest } from '../lib/engine/lifecycle';

export default defineBackground(() => {
  startEngineOnRequest();
});
