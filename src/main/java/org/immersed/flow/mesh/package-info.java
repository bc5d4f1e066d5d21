/** The staggered discretisation with sharp walls, which stores open faces only. */
package org.immersed.flow.mesh;
