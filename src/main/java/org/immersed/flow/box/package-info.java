/** A fluid that fills a whole box, solved by fast transforms. */
package org.immersed.flow.box;
