/** Plants, and the services that control them: costs, set encodings and controllers. Public API. */
package org.tubeworks.control;
