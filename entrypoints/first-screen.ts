import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { showFirstScreen } from '@/components/overlay/first-screen/show';

// A bundle of its own, so that it arrives in one request.
export default defineUnlistedScript(() => void showFirstScreen());
