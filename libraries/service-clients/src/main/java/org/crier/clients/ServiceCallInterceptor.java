package org.crier.clients;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiError;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;

@ServiceCall
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class ServiceCallInterceptor {

    @AroundInvoke
    Object translateFailure(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (WebApplicationException refusal) {
            int status = refusal.getResponse().getStatus();
            if (status == 404 && call.getMethod().getReturnType() == Optional.class) {
                return Optional.empty();
            }
            if (status == 400) {
                throw new InvalidInput(Json.read(refusal.getResponse().readEntity(String.class), ApiError.class)
                        .message());
            }
            throw new Outages.Unavailable(name(call) + " was answered with " + status, null);
        } catch (ProcessingException | TimeoutException silence) {
            throw new Outages.Unavailable(name(call) + " got no answer", silence);
        }
    }

    private static String name(InvocationContext call) {
        return call.getMethod().getDeclaringClass().getSimpleName().replaceFirst("\\$.*", "") + "."
                + call.getMethod().getName();
    }
}
