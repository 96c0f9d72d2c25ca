/** The entry of `pail-fit.js`: importing it registers `<pail-fit>`. */

import './element/pail-fit.ts';
