import type { Rule } from '@angular-devkit/schematics';

/** The CLI has installed the package, and the library needs no set-up; so this changes no file. */
export function ngAdd(): Rule {
  return (_tree, { logger }) => {
    logger.info('ngx-view-model needs no set-up. Create a first view model with:');
    logger.info('  ng generate ngx-view-model:view-model product --kind=query --component');
  };
}
